#pragma once

#include <memory>

#include "progress.hpp"

namespace degseq::detail {

template <class Object>
using Owned = std::unique_ptr<Object, void (*)(Object *)>;

/// Owns the handle that `call(callback, user_data, &handle)` makes, even if `progress` throws.
template <class Object, class Call>
Owned<Object> make(void (*release)(Object *), const Progress &progress, Call &&call) {
    Owned<Object> owner(nullptr, release);
    progress.watch([&](degseq_progress_fn callback, void *user_data) {
        Object *handle = nullptr;
        degseq_status status = call(callback, user_data, &handle);
        owner.reset(handle);
        return status;
    });
    return owner;
}

}  // namespace degseq::detail
