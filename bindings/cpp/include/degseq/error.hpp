#pragma once

#include <degseq.h>

#include <stdexcept>
#include <string>

namespace degseq {

/// Why a call failed. Later releases may add values.
enum class Status : degseq_status {
    null_pointer = DEGSEQ_NULL_POINTER,
    invalid_argument = DEGSEQ_INVALID_ARGUMENT,
    not_graphical = DEGSEQ_NOT_GRAPHICAL,
    not_connectable = DEGSEQ_NOT_CONNECTABLE,
    too_large = DEGSEQ_TOO_LARGE,
    out_of_memory = DEGSEQ_OUT_OF_MEMORY,
    cancelled = DEGSEQ_CANCELLED,
    buffer_too_small = DEGSEQ_BUFFER_TOO_SMALL,
    out_of_reach = DEGSEQ_OUT_OF_REACH,
    no_such_field = DEGSEQ_NO_SUCH_FIELD,
    system_error = DEGSEQ_SYSTEM_ERROR,
    internal_error = DEGSEQ_INTERNAL_ERROR,
};

/// What every failure of the library throws.
class Error : public std::runtime_error {
public:
    Error(Status status, const std::string &message) : runtime_error(message), status_(status) {}
    Status status() const noexcept { return status_; }

private:
    Status status_;
};

namespace detail {

inline void check(degseq_status status) {
    if (status != DEGSEQ_OK) throw Error(static_cast<Status>(status), degseq_last_error());
}

}  // namespace detail
}  // namespace degseq
