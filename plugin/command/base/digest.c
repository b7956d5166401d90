#include "command/base/digest.h"

#include <inttypes.h>
#include <sys/stat.h>

uint64_t digest_words(uint64_t digest, const word_list *words)
{
    ARRAY_EACH (word, *words)
        digest = hash_string(digest, *word);
    return digest;
}

uint64_t digest_file(struct file_digests *known, uint64_t digest, const char *path)
{
    uint64_t own = hash_string(0, path);
    uint32_t *number = table_slot(known->arena, &known->numbers, own);
    if (!*number) {
        struct arena_mark mark = arena_here(known->arena);
        struct bytes contents;
        if (!file_read(known->arena, path, &contents))
            own = hash_bytes(own, contents.data, contents.size);
        arena_rewind(known->arena, mark);
        *ARRAY_PUSH(known->arena, known->digests) = own;
        *number = known->digests.count;
    }
    return hash_mix(digest, known->digests.items[*number - 1]);
}

uint64_t digest_program(uint64_t digest, const char *path)
{
    struct stat status;
    digest = hash_string(digest, path);
    if (stat(path, &status) != 0)
        return digest;
    digest = hash_mix(digest, (uint64_t)status.st_size);
    digest = hash_mix(digest, (uint64_t)status.st_mtim.tv_sec);
    return hash_mix(digest, (uint64_t)status.st_mtim.tv_nsec);
}

const char *digest_text(struct arena *arena, uint64_t digest)
{
    return arena_format(arena, "%016" PRIx64, digest);
}

bool is_digest_text(const char *text)
{
    size_t length = strlen(text);
    return length == 2 * sizeof(uint64_t) && strspn(text, "0123456789abcdef") == length;
}
