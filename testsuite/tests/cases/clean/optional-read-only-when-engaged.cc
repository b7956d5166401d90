// Correct because the optional's payload is read only after a test that it is engaged, and moving an empty optional reads no payload value.
// { dg-options "-std=gnu++17" }
#include <optional>
#include <utility>

extern bool has_quota(int account);
extern unsigned stored_quota(int account);
extern void touch_account(int account);
extern void refuse(unsigned excess);

static std::optional<unsigned> quota_of(int account)
{
    if (!has_quota(account))
        return std::nullopt;
    return stored_quota(account);
}

bool admit_upload(int account, unsigned size, bool enforce)
{
    std::optional<unsigned> quota;

    if (enforce) {
        std::optional<unsigned> fetched = quota_of(account);
        quota = std::move(fetched);
    }

    touch_account(account);

    if (quota && size > *quota) {
        refuse(size - *quota);
        return false;
    }
    return true;
}
