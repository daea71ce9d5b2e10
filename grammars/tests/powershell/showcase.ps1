#Requires -Version 7.2
using namespace System.IO

enum Age { Fresh; Stale }

class Archive {
    [string] $Path
    hidden [long] $Bytes = 0

    [string] Describe() {
        return '{0} holds {1:N1} MB' -f $this.Path, ($this.Bytes / 1MB)
    }
}

function Compress-OldLog {
    <#
    .SYNOPSIS
    Packs the logs that nobody has written to lately.
    #>
    [CmdletBinding(SupportsShouldProcess)]
    param(
        [Parameter(Mandatory, ValueFromPipeline)]
        [string[]] $Folder,
        [int] $Days = 30
    )

    begin { $limit = (Get-Date).AddDays(-$Days) }
    process {
        foreach ($each in $Folder) {
            $logs = Get-ChildItem $each -Filter *.log | Where-Object { $_.LastWriteTime -lt $limit }
            if (-not $logs) { continue }  # Nothing is old enough.

            $options = @{ DestinationPath = [Path]::Combine($each, 'old.zip'); Update = $true }
            try {
                $logs | Compress-Archive @options
                Write-Verbose "Packed $($logs.Count) files in `"$each`""
            } catch [IOException] {
                Write-Warning "Couldn't pack ${each}: $_"
            }
        }
    }
}

Compress-OldLog -Folder "$env:ProgramData\Tides" -Days 7
Write-Output @"
Finished on $env:COMPUTERNAME
at $(Get-Date -Format 'HH:mm').
"@
