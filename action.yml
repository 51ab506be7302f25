name: gitpeek-check
description: Reports what a push or pull request really does, and fails when a force push destroyed someone's work.
branding:
  icon: eye
  color: orange

inputs:
  token:
    description: A token that may read the repository's contents.
    default: ${{ github.token }}
  config:
    description: The path of the policy in the repository. By default, .gitpeek.yml or .gitpeek.yaml.
  base:
    description: The branch to compare with. By default, a pull request's base, else the policy's, else the default branch.
  fail-on:
    description: The lowest level that fails the step, which is error, warn or never.
    default: error
  policy-from:
    description: Where the policy is read, which is base or head. With head, a change can weaken its own gate.
    default: base

outputs:
  ok:
    description: Whether no finding is an error (nor a warning, with fail-on set to warn).
  forced:
    description: Whether the event rewrote a branch or moved a tag.
  rewrite:
    description: What a force push did to the branch, which is rebase, reshaped or changed. Empty if there was none, or no answer.
  ahead:
    description: How many commits the branch has that the base lacks. Empty if there is no answer.
  behind:
    description: How many commits the base has that the branch lacks. Empty if there is no answer.
  conflicts:
    description: How many files would conflict in a merge into the base. Empty if there is no answer.
  report:
    description: The path of the JSON report.

runs:
  using: node24
  main: dist/action.cjs
