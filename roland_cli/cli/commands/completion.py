"""completion: the shells' side of click's completion protocol. An offer that ends in a dot gets no space after it."""

import sys
from typing import Any

import click

from roland_cli.cli.options import command
from roland_cli.cli.terminal import Terminal

SCRIPTS = {
    "bash": r"""# Tab completion for roland. In ~/.bashrc:  eval "$(roland completion bash)"
_roland() {
    local kind value typed=${COMP_WORDS[COMP_CWORD]} word
    local -a words=()
    for word in "${COMP_WORDS[@]:0:COMP_CWORD}"; do # bash makes three words of --option=value
        [[ $word == = && ${words[*]: -1} == --* ]] || words+=("$word")
    done
    [[ $typed == = ]] && typed=
    COMPREPLY=()
    while IFS=, read -r kind value; do
        if [[ $kind == file ]]; then
            compopt -o default 2>/dev/null
        elif [[ $kind == plain ]]; then
            [[ $value == *. ]] && compopt -o nospace 2>/dev/null
            [[ $value =~ ^[[:alnum:]_.,+/-]+$ || $typed == [\"\']* ]] || printf -v value %q "$value"
            COMPREPLY+=("$value")
        fi
    done < <(COMP_WORDS="${words[*]} $typed" COMP_CWORD=${#words[@]} _ROLAND_COMPLETE=bash_complete roland 2>/dev/null)
    return 0
}
complete -F _roland roland
""",
    "zsh": r"""#compdef roland
# Tab completion for roland. In ~/.zshrc, after compinit:  eval "$(roland completion zsh)"
_roland() {
    local kind value help files
    local -a reply whole unfinished
    reply=("${(@f)$(COMP_WORDS="${words[*]}" COMP_CWORD=$((CURRENT - 1)) _ROLAND_COMPLETE=zsh_complete roland)}")
    for kind value help in "${reply[@]}"; do
        [[ $help == _ ]] || value=${value//\\:/:}
        if [[ $kind == file ]]; then
            files=1
        elif [[ $value == *. ]]; then
            unfinished+=("$value")
        elif [[ $kind == plain ]]; then
            whole+=("$value")
        fi
    done
    compset -P 1 '--*='
    compadd -M 'm:{a-zA-Z}={A-Za-z}' -S '' -a unfinished
    compadd -M 'm:{a-zA-Z}={A-Za-z}' -a whole
    [[ -z $files ]] || _files
}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
    _roland "$@"
else
    compdef _roland roland
fi
""",
    "fish": r"""# Tab completion for roland. Save it as ~/.config/fish/completions/roland.fish
function __roland_complete
    set -l words (string escape -- (commandline -opc) | string join ' ')
    set -l word (commandline -ct)
    set -l option (string match -r -- '^--[^=]+=' $word; or echo)
    set -l count (count (commandline -opc))
    for line in (COMP_WORDS="$words $word" COMP_CWORD=$count _ROLAND_COMPLETE=bash_complete roland 2>/dev/null)
        set -l parts (string split -m 1 , -- $line)
        if test "$parts[1]" = file
            printf '%s\n' $option(__fish_complete_path "$parts[2]")
        else if test "$parts[1]" = plain
            printf '%s\n' "$option$parts[2]"
        end
    end
end
complete --command roland --no-files --keep-order --arguments '(__roland_complete)'
""",
    "powershell": r"""# Tab completion for roland. In $PROFILE:
#     roland completion powershell | Out-String | Invoke-Expression
Register-ArgumentCompleter -Native -CommandName @('roland', 'roland.exe') -ScriptBlock {
    param($typed, $command, $cursor)
    $words = @()
    foreach ($element in $command.CommandElements) {
        if ($element.Extent.EndOffset -lt $cursor) {
            $words += $element.Extent.Text.Trim("'", '"')
        }
    }
    $word = "$typed".Trim("'", '"')
    $option = ''
    if ($word -match '^--[^=]+=') {
        $option = $Matches[0]
    }
    $quoted = foreach ($each in ($words + $word)) {
        "'" + $each.Replace("'", "'\''") + "'"
    }
    $encoding = [Console]::OutputEncoding
    try {
        [Console]::OutputEncoding = [System.Text.Encoding]::UTF8
        $env:COMP_WORDS = $quoted -join ' '
        $env:COMP_CWORD = $words.Count
        $env:_ROLAND_COMPLETE = 'bash_complete'
        $lines = @(roland)
    } finally {
        Remove-Item @('Env:COMP_WORDS', 'Env:COMP_CWORD', 'Env:_ROLAND_COMPLETE')
        [Console]::OutputEncoding = $encoding
    }
    foreach ($line in $lines) {
        $kind, $value = $line -split ',', 2
        if ($kind -eq 'file' -and -not $option) {
            [System.Management.Automation.CompletionCompleters]::CompleteFilename($value)
        } elseif ($kind -eq 'plain') {
            $text = $option + $value
            if ($text -notmatch '^(--)?\w[\w.=+/-]*$') {
                $text = [System.Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($text)
                $text = "'" + $text + "'"
            }
            [System.Management.Automation.CompletionResult]::new($text, $value, 'ParameterValue', $value)
        }
    }
}
""",
}


@command("completion", "roland completion bash\nroland completion powershell", ())
@click.argument("shell", type=click.Choice(list(SCRIPTS)))
def completion_command(_terminal: Terminal, _flags: dict[str, Any], shell: str) -> None:
    """Print the script that makes Tab complete commands, devices, paths, labels and ports.

    Its first lines say where it goes.
    """
    sys.stdout.write(SCRIPTS[shell])
