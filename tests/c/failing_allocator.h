/* Replaces glibc's allocator with one that fails a chosen large request. */
#ifndef FAILING_ALLOCATOR_H
#define FAILING_ALLOCATOR_H

#include <errno.h>

#include "check.h"

/* Smaller requests are not ones that grow with the input. */
enum { LARGE = 8000 };

void *__libc_malloc(size_t size);
void *__libc_calloc(size_t count, size_t size);
void *__libc_realloc(void *old, size_t size);
void *__libc_memalign(size_t alignment, size_t size);

/* Which large request fails, counting from 1; 0 for none. */
static int countdown;

static int fails(size_t size) { return size >= LARGE && countdown > 0 && --countdown == 0; }

void *malloc(size_t size) { return fails(size) ? NULL : __libc_malloc(size); }

void *calloc(size_t count, size_t size) { return fails(count * size) ? NULL : __libc_calloc(count, size); }

void *realloc(void *old, size_t size) { return fails(size) ? NULL : __libc_realloc(old, size); }

int posix_memalign(void **result, size_t alignment, size_t size) {
    *result = fails(size) ? NULL : __libc_memalign(alignment, size);
    return *result ? 0 : ENOMEM;
}

/* Fails each large request of `job` in turn: every one must come back as a status. */
static inline void sweep(degseq_status (*job)(void)) {
    for (int request = 1;; request++) {
        countdown = request;
        degseq_status status = job();
        int all_granted = countdown > 0;
        countdown = 0;
        if (all_granted) {
            CHECK(status == DEGSEQ_OK && request > 1);
            return;
        }
        FAILS(status, DEGSEQ_OUT_OF_MEMORY, "out of memory");
    }
}

#endif
