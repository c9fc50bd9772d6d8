#pragma once

#include <cstdint>
#include <exception>
#include <functional>
#include <string_view>
#include <type_traits>
#include <utility>

#include "error.hpp"

namespace degseq {

/// Any callable `(std::string_view stage, double fraction)`. It runs on the calling thread. If it
/// returns false the work ends with Status::cancelled; if it throws, the work ends and the caller
/// gets that exception. It may also return nothing.
class Progress {
public:
    Progress() = default;

    template <class Callable,
              class Result = std::invoke_result_t<Callable &, std::string_view, double>>
    Progress(Callable callable) {
        if constexpr (std::is_void_v<Result>) {
            go_on_ = [watch = std::move(callable)](std::string_view stage, double done) mutable {
                watch(stage, done);
                return true;
            };
        } else {
            go_on_ = std::move(callable);
        }
    }

    /// Runs `call(callback, user_data)`, a call of the C library, and throws if it fails.
    template <class Call>
    void watch(Call &&call) const {
        Watch state{go_on_, nullptr};
        degseq_status status = call(go_on_ ? &relay : nullptr, &state);
        if (state.thrown) std::rethrow_exception(state.thrown);
        detail::check(status);
    }

private:
    using Function = std::function<bool(std::string_view, double)>;

    struct Watch {
        const Function &go_on;
        std::exception_ptr thrown;
    };

    // An exception must not unwind through the library, so it waits in `thrown`.
    static std::int32_t relay(void *user_data, const char *stage, double fraction) {
        auto &state = *static_cast<Watch *>(user_data);
        try {
            return state.thrown || !state.go_on(stage, fraction);
        } catch (...) {
            state.thrown = std::current_exception();
            return 1;
        }
    }

    Function go_on_;
};

}  // namespace degseq
