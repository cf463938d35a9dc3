// The keys of settings.json beyond those in settings.schema.json, and where the client obeys each.

const words = (text: string): string[] => text.split(/\s+/);

/** Keys that any settings file may have, and whose values the schemas leave alone. */
export const OTHER_SETTINGS = words(
  `additionalMarketplaces attributionProject autoCompactWindow autoDreamEnabled autoUploadSessions
  axScreenReader bashEditDiffEnabled bashOutputMaxChars breakReminder crossSessionInbound daemonColdStart
  defaultView desktopSessionCleanupPeriodDays dialogExpiry disableReplyCheck doneMeansMerged editorMode
  effortLevel feedbackDrafts forceLoginMethod forceLoginOrgUUID hooks idleCompaction
  inputNeededNotifEnabled isolatePeerMachines keybindingFlavor maxEffortLevel maxProseWidth modelSettings
  pluginRedirects precomputeCompactionEnabled preferredNotifChannel promptCacheTtl proxyAuthHelper
  prUrlTemplate quietHours remote remoteControl remoteControlAtStartup remoteTools respondToBashCommands
  showClearContextOnPlanAccept showMessageTimestamps skipWorkflowUsageWarning spinnerTipsOverride
  subagentPromptCacheTtl subagentStatusLine switchModelsOnFlag taskOutputMaxChars
  terminalProgressBarEnabled terminalTitleFromRename theme timeFormat timeZone todoFeatureEnabled
  totalTokensReminder ultracode viewMode voice wheelScrollAccelerationEnabled
  workflowKeywordTriggerEnabled workflowSizeGuideline`,
);

/** The same for `permissions`. */
export const OTHER_PERMISSION_KEYS = words(
  `blockReadsExemptPaths blockReadsOutsideWorkingDirectories blockWritesOutsideWorkingDirectories
  denyInsteadOfPrompting webFetchAllowRulesSkipAsk workingDirectoriesAsGiven workingDirectoriesExclude`,
);

export type SettingScope = 'managed' | 'user' | 'local' | 'global';

const SCOPED: Record<SettingScope, string> = {
  managed: `allowAllClaudeAiMcps allowClaudeInChromeWithManagedMcp allowedChannelPlugins allowedMarketplaces
    allowedProviders allowManagedHooksOnly allowManagedMcpServersOnly allowManagedModsOnly
    allowManagedPermissionRulesOnly allowNestedModelAccessUnderForceLogin attributionProjectPolicy
    availableModelsMatch blockedMarketplaces browserExternalPageTools channelsEnabled claudeMd
    deniedModels desktopMcpServersListScope disableBrowserExternalNavigation disableCommandPluginSources
    disableMobileSimulatorTools disableSideloadFlags disableWindowsBashCommandSplit downloadsMirrorUrl
    forceRemoteSettingsRefresh gatewayInternalNetworks inferenceIdpOidc lockedEffortLevel
    managedMcpServers managedSourcesBehavior modelPricing parentSettingsBehavior
    pluginSuggestionMarketplaces pluginTrustMessage policyHelper requiredMaximumVersion
    requiredMinimumVersion sshHostAllowlist strictKnownMarketplaces strictPluginOnlyCustomization
    wslInheritsWindowsSettings`,
  user: `appendPlugins askUserQuestionTimeout autoContinueAtUsageLimit autoMode customHeadersHelper
    footerLinksRegexes forceLoginGatewayUrl modelPicker pluginConfigs prependPlugins processWrapper
    skipAutoPermissionPrompt spellcheck sshConfigs sshHostCommands vimInsertModeRemaps`,
  local:
    'autoMemoryDirectory skipDangerousModePermissionPrompt syncClaudeAiPlugins syncClaudeAiSkills useAutoModeDuringPlan',
  global:
    'autoConnectIde autoInstallIdeExtension copyFullResponse copyOnSelect diffTool externalEditorContext',
};

export const scopedSettings = (): string[] => Object.values(SCOPED).flatMap(words);

/**
 * The least private file that may hold a key, unless any may. `local` means the user's settings too,
 * and `global` means ~/.claude.json.
 */
export const scopeOfSetting = (key: string): SettingScope | undefined =>
  (Object.keys(SCOPED) as SettingScope[]).find((scope) => words(SCOPED[scope]).includes(key));

/** All that the client takes from a plugin's settings. */
export const PLUGIN_SETTINGS = ['agent', 'subagentStatusLine'];
