#pragma once

#include <degseq.h>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace degseq {

/// The kind, the details and the sentence of an error or a warning, as a plain value.
class Message {
public:
    /// Later releases may add values.
    enum class Type : std::int32_t {
        prose = DEGSEQ_PART_PROSE,
        vertex = DEGSEQ_PART_VERTEX,
        edge = DEGSEQ_PART_EDGE,
        count = DEGSEQ_PART_COUNT,
        text = DEGSEQ_PART_TEXT,
        option = DEGSEQ_PART_OPTION,
    };

    /// A stretch of the sentence. All but prose are details, and have a name.
    struct Part {
        Type type;
        std::string name, text;
        /// Of a vertex, an edge or a count.
        std::uint64_t number;
        /// The value that is meant for an option, if one is.
        std::string value;
    };

    /// A message without details.
    Message(std::string_view of_kind, std::string_view sentence)
        : kind_(of_kind), text_(sentence), parts_{{Type::prose, {}, text_, 0, {}}} {}

    /// Copies a message of the C library.
    explicit Message(const degseq_message *message)
        : kind_(copy(degseq_message_kind(message))), text_(copy(degseq_message_text(message))) {
        for (std::size_t at = 0; at < degseq_message_part_count(message); at++) {
            parts_.push_back({static_cast<Type>(degseq_message_part_type(message, at)),
                              copy(degseq_message_part_name(message, at)),
                              copy(degseq_message_part_text(message, at)),
                              degseq_message_part_number(message, at),
                              copy(degseq_message_part_value(message, at))});
        }
    }

    /// What happened, such as "odd_sum" or "repeated_edge".
    const std::string &kind() const noexcept { return kind_; }
    const std::string &text() const noexcept { return text_; }
    const std::vector<Part> &parts() const noexcept { return parts_; }

    /// The first detail with this name, such as "vertex" or "line"; null if there is none.
    const Part *detail(std::string_view name) const noexcept {
        for (const Part &part : parts_) {
            if (part.type != Type::prose && part.name == name) return &part;
        }
        return nullptr;
    }

private:
    static std::string copy(const char *words) { return words ? words : ""; }

    std::string kind_, text_;
    std::vector<Part> parts_;
};

namespace detail {

/// The messages that `at` gives before its first null.
template <class Owner>
std::vector<Message> messages(const degseq_message *(*at)(const Owner *, std::size_t),
                              const Owner *owner) {
    std::vector<Message> found;
    while (const degseq_message *next = at(owner, found.size())) found.emplace_back(next);
    return found;
}

}  // namespace detail
}  // namespace degseq
