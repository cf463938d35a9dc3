name: fingerpost
description: Annotates what Claude Code will not load in a pull request, and writes the audit to the job summary.
branding:
  icon: map
  color: green

inputs:
  path:
    description: The project's folder, from the workspace.
    default: .
  changed-only:
    description: In a pull request, annotate and judge only the files that it changes. `true` or `false`.
    default: 'true'
  strict:
    description: Fail on warnings too. `true` or `false`.
    default: 'false'
  min-grade:
    description: Fail if the whole project's grade is under this one, from A to F.
    default: ''
  sarif-file:
    description: Write the findings on all files to this file, as SARIF.
    default: ''
  trigger-baseline:
    description: Fail if a trigger test that passed in this baseline now fails.
    default: ''

outputs:
  grade:
    description: The project's grade, from A to F. Empty if there is nothing to grade.
    value: ${{ steps.fingerpost.outputs.grade }}
  score:
    description: The project's score, from 0 to 100.
    value: ${{ steps.fingerpost.outputs.score }}

runs:
  using: composite
  steps:
    - id: fingerpost
      name: Run fingerpost
      shell: bash
      # An expression in `run` would become shell code, so the inputs travel as variables.
      env:
        INPUT_PATH: ${{ inputs.path }}
        INPUT_CHANGED_ONLY: ${{ inputs.changed-only }}
        INPUT_STRICT: ${{ inputs.strict }}
        INPUT_MIN_GRADE: ${{ inputs.min-grade }}
        INPUT_SARIF_FILE: ${{ inputs.sarif-file }}
        INPUT_TRIGGER_BASELINE: ${{ inputs.trigger-baseline }}
      run: node "$GITHUB_ACTION_PATH/scripts/action.mjs"
