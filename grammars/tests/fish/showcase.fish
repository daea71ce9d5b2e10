#!/usr/bin/env fish
# Bookmarks for folders.

set -q marks_file; or set -g marks_file ~/.local/share/marks

function __mark_names
    test -f $marks_file; and string split -f1 \t <$marks_file
end

function mark --description 'Remember a folder, or go back to one'
    argparse --max-args 1 d/delete l/list -- $argv
    or return 2

    if set -q _flag_list
        while read -l name folder
            printf '%s%-12s%s %s\n' (set_color blue) $name (set_color normal) $folder
        end <$marks_file
        return
    else if test (count $argv) -eq 0
        echo "mark: name one of $(__mark_names | string join ', ')" >&2
        return 1
    end

    set -l name $argv[1]
    switch $name
        case '-*' '*/*'
            echo "mark: \"$name\" can't be a name" >&2
            return 1
    end

    for line in (cat $marks_file 2>/dev/null)
        set -l fields (string split \t $line)
        if test "$fields[1]" = $name # The first one wins.
            cd $fields[2]
            return $status
        end
    end
    echo $name\t$PWD >>$marks_file
end

complete -c mark -f -a '(__mark_names)' \
    -d Bookmark
