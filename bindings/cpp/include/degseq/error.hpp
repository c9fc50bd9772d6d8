#pragma once

#include <degseq.h>

#include <memory>
#include <stdexcept>
#include <string>
#include <utility>

#include "message.hpp"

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
    Error(Status status, const std::string &sentence)
        : Error(status, Message(degseq_status_name(static_cast<degseq_status>(status)), sentence)) {}
    Error(Status status, Message why)
        : runtime_error(why.text()), status_(status), message_(std::make_shared<Message>(std::move(why))) {}

    Status status() const noexcept { return status_; }
    /// Its kind and details.
    const Message &message() const noexcept { return *message_; }

private:
    Status status_;
    // Shared, so that copying an exception cannot throw.
    std::shared_ptr<const Message> message_;
};

namespace detail {

inline void check(degseq_status status) {
    if (status == DEGSEQ_OK) return;
    std::unique_ptr<degseq_message, void (*)(degseq_message *)> why(degseq_last_message(),
                                                                    degseq_message_free);
    throw Error(static_cast<Status>(status), Message(why.get()));
}

}  // namespace detail
}  // namespace degseq
