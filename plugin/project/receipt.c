#include "project/receipt.h"

const char *receipt_write(struct arena *arena, const answer_list *answers, const char *file)
{
    struct store_writer writer = {0};
    struct bytes contents = {(const char *)answers->items, answers->count * sizeof(struct answer)};
    store_add(arena, &writer, record_of(1, contents));
    return store_write(arena, &writer, STORE_RECEIPT, file);
}

static bool answers_stand(const struct index *index, struct bytes answers)
{
    for (size_t at = 0; at + sizeof(struct answer) <= answers.size; at += sizeof(struct answer)) {
        struct answer answer;
        struct record now;
        memcpy(&answer, answers.data + at, sizeof answer);
        enum record_status status = store_find(&index->store, answer.key, &now);
        if (status == RECORD_DAMAGED || (status == RECORD_FOUND ? now.digest : 0) != answer.digest)
            return false;
    }
    return true;
}

bool receipt_stands(const struct index *index, const char *receipt_file)
{
    struct store receipt;
    struct record record;
    if (store_open(&receipt, STORE_RECEIPT, receipt_file))
        return false;
    bool stands = receipt.count == 1 && store_record(&receipt, 0, &record) &&
                  answers_stand(index, record.contents);
    store_close(&receipt);
    return stands;
}
