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
}


@command("completion", 'eval "$(roland completion bash)"', ())
@click.argument("shell", type=click.Choice(list(SCRIPTS)))
def completion_command(_terminal: Terminal, _flags: dict[str, Any], shell: str) -> None:
    """Print the script that makes Tab complete commands, devices, paths, labels and ports."""
    sys.stdout.write(SCRIPTS[shell])
