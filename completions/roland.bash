# Tab completion for roland. In ~/.bashrc:  eval "$(roland completion bash)"
_roland() {
    local kind value
    COMPREPLY=()
    while IFS=, read -r kind value; do
        if [[ $kind == file ]]; then
            compopt -o default 2>/dev/null
        elif [[ $kind == plain ]]; then
            [[ $value == *. ]] && compopt -o nospace 2>/dev/null
            [[ $value =~ ^[[:alnum:]_.,+/-]+$ || ${COMP_WORDS[COMP_CWORD]} == [\"\']* ]] || printf -v value %q "$value"
            COMPREPLY+=("$value")
        fi
    done < <(COMP_WORDS="${COMP_WORDS[*]}" COMP_CWORD=$COMP_CWORD _ROLAND_COMPLETE=bash_complete roland 2>/dev/null)
    return 0
}
complete -F _roland roland
