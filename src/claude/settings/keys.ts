// The keys of settings.json beyond those in settings.schema.json, and where the client obeys each.

const words = (text: string): string[] => text.split(/\s+/);

/** Keys that any settings file may have, and whose values the schemas leave alone. */
export const OTHER_SETTINGS = words(
  `autoCompactWindow bashOutputMaxChars crossSessionInbound editorMode effortLevel forceLoginMethod
  forceLoginOrgUUID hooks idleCompaction inputNeededNotifEnabled maxEffortLevel maxProseWidth modelSettings
  preferredNotifChannel promptCacheTtl prUrlTemplate remote remoteControlAtStartup showClearContextOnPlanAccept
  spinnerTipsOverride subagentStatusLine terminalProgressBarEnabled theme timeFormat timeZone viewMode voice`,
);

export type SettingScope = 'managed' | 'user' | 'local' | 'global';

const SCOPED: Record<SettingScope, string> = {
  managed: `allowAllClaudeAiMcps allowedChannelPlugins allowedProviders allowManagedHooksOnly
    allowManagedMcpServersOnly allowManagedPermissionRulesOnly availableModelsMatch blockedMarketplaces
    channelsEnabled claudeMd deniedModels disableCommandPluginSources disableSideloadFlags managedMcpServers
    modelPricing pluginSuggestionMarketplaces pluginTrustMessage policyHelper requiredMaximumVersion
    requiredMinimumVersion strictKnownMarketplaces strictPluginOnlyCustomization`,
  user: `askUserQuestionTimeout autoContinueAtUsageLimit autoMode footerLinksRegexes modelPicker pluginConfigs
    processWrapper skipAutoPermissionPrompt spellcheck sshConfigs vimInsertModeRemaps`,
  local: 'skipDangerousModePermissionPrompt syncClaudeAiPlugins syncClaudeAiSkills useAutoModeDuringPlan',
  global:
    'autoConnectIde autoInstallIdeExtension copyFullResponse copyOnSelect diffTool externalEditorContext',
};

/**
 * The least private file that may hold a key, unless any may. `local` means the user's settings too,
 * and `global` means ~/.claude.json.
 */
export const scopeOfSetting = (key: string): SettingScope | undefined =>
  (Object.keys(SCOPED) as SettingScope[]).find((scope) => words(SCOPED[scope]).includes(key));

/** All that the client takes from a plugin's settings. */
export const PLUGIN_SETTINGS = ['agent', 'subagentStatusLine'];
