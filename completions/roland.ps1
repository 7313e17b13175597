# Tab completion for roland. In $PROFILE:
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
