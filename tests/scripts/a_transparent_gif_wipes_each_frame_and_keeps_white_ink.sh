# Disposal method 2 restores the background before the next frame.
lsys -e koch -n 2 --size 90 --animate --background none -o a.gif
same "$(gifsicle -I a.gif | grep -c 'disposal background')" 3
same "$(gifsicle -I a.gif | grep -c 'transparent')" 3
