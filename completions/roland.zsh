#compdef roland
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
