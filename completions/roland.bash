# Tab completion for roland. In ~/.bashrc:  eval "$(roland completion bash)"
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
