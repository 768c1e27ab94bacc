# Disposal method 2 restores the background before the next frame.
lsys -e koch -n 2 --size 90 --animate --background none -o a.gif
same "$(gifsicle -I a.gif | grep -c 'disposal background')" 3
same "$(gifsicle -I a.gif | grep -c 'transparent')" 3

# White is ink like any other, so it leaves as many pixels opaque as black does.
for color in white black; do
    lsys -e koch -n 2 --colors $color --background none --line-width 8 -o $color.gif
done
same "$(gifsicle --change-color '#FFFFFF' '#000000' white.gif | gifdiff - black.gif && echo alike)" alike
