same $(lsys --list | wc -l) $(ls $TOP/examples | wc -l); test $(lsys --list | wc -l) -ge 45
exits 0 lsys --all -o '{name}.svg'; same "$(cat err)" ''; xmllint --noout *.svg
same "$(grep -L '<path' *.svg)" ''; same "$(grep -L '^title: ' $TOP/examples/*)" ''

# Settings of the page leave the formats that have none alone.
for format in heightmap obj csv; do
    lsys -e mountains -n 2 -f $format > plain; lsys -e mountains -n 2 --perspective 9 -f $format | cmp - plain
done
