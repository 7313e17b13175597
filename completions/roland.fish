# Tab completion for roland. Save it as ~/.config/fish/completions/roland.fish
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
