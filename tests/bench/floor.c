/* The least that any renderer could do: write that many bytes from memory.
 *
 * usage: floor OUTPUT BYTES */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(int argc, char **argv) {
    static char block[128 * 1024];
    FILE *out = argc == 3 ? fopen(argv[1], "wb") : NULL;
    if (!out)
        return 2;
    setvbuf(out, NULL, _IONBF, 0);
    memset(block, 'x', sizeof block);
    for (size_t left = strtoull(argv[2], NULL, 10), size; left > 0; left -= size) {
        size = left < sizeof block ? left : sizeof block;
        if (fwrite(block, 1, size, out) != size)
            break;
    }
    return ferror(out) | (fclose(out) != 0);
}
