/* What idioms.c needs of the kernel. slow/kbuild.sh builds it with the real headers. */
#ifdef __KERNEL__
#include <linux/device.h>
#include <linux/err.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/uaccess.h>
#else
#include <stdbool.h>
#include <stddef.h>

typedef unsigned gfp_t;
struct device;
enum { ENOENT = 2, ENOMEM = 12, EFAULT = 14, EINVAL = 22 };
enum { GFP_KERNEL = 0xc0, __GFP_ZERO = 0x100, __GFP_NOFAIL = 0x8000 };
#define BUG() __builtin_trap()
#define __WARN_FLAGS(flags) __asm__ volatile("")
#define WARN_ON(condition) ({ int holds = (condition); if (holds) __WARN_FLAGS(0); holds; })
#define get_user(to, from) ({ int failed; __asm__("" : "=r"(failed), "=r"(to) : "r"(from)); failed; })

void *ERR_PTR(long error);
long PTR_ERR(const void *pointer);
void *ERR_CAST(const void *pointer);
bool IS_ERR(const void *pointer);
bool IS_ERR_OR_NULL(const void *pointer);
unsigned long copy_from_user(void *to, const void *from, unsigned long size);
unsigned long copy_to_user(void *to, const void *from, unsigned long size);
void *memdup_user(const void *from, size_t size);
void *kmalloc(size_t size, gfp_t flags);
void *kzalloc(size_t size, gfp_t flags);
void *devm_kzalloc(struct device *dev, size_t size, gfp_t flags);
void kfree(const void *block);
int device_property_read_u32(struct device *dev, const char *name, unsigned *value);
int kstrtoint(const char *text, unsigned base, int *number);
int sscanf(const char *text, const char *format, ...);
int dev_err_probe(const struct device *dev, int error, const char *format, ...);
#endif
