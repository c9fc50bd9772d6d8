// Writing graphs and degrees.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "read.hpp"

namespace degseq {

/// Writes graphs or degrees, with labels and further columns. One serves every rewiring of a graph.
/// It can be moved but not copied.
class Writer {
public:
    Writer()
        : handle_(detail::make(degseq_writer_free, {},
                               [](auto, auto, auto out) { return degseq_writer_new(out); })) {}

    /// With the labels, the columns and the layout of a file.
    explicit Writer(const File &file) : Writer() {
        detail::check(degseq_writer_set_file(handle(), file.handle()));
    }

    /// An option of degseq_writer_set.
    template <class Value>
    Writer &option(std::string name, const Value &value) {
        detail::apply(degseq_writer_set, handle(), Setting(std::move(name), value));
        return *this;
    }

    /// One of names("formats"). By default the ending of the path decides.
    Writer &format(const std::string &name) { return option("format", name); }

    Writer &labels(const std::vector<std::string> &all) {
        detail::check(degseq_writer_set_labels(handle(), detail::c_strings(all).data(), all.size()));
        return *this;
    }

    /// Adds a further column.
    Writer &column(const std::string &name, const std::vector<std::string> &cells) {
        auto pointers = detail::c_strings(cells);
        detail::check(degseq_writer_add_column(handle(), name.c_str(), pointers.data(), cells.size()));
        return *this;
    }

    /// These write a file, whole or not at all.
    Writer &save(const Graph &graph, const std::string &path) { return write(graph, path.c_str()); }
    Writer &save(const Degrees &degrees, const std::string &path) { return write(degrees, path.c_str()); }

    /// These give what the file would hold.
    std::string text(const Graph &graph) { return write(graph, nullptr).written(); }
    std::string text(const Degrees &degrees) { return write(degrees, nullptr).written(); }

    /// What the latest call left out, such as isolated vertices.
    std::vector<Message> warnings() const {
        return detail::messages<degseq_writer>(degseq_writer_warning, handle_.get());
    }

    /// For calls of the C library.
    degseq_writer *handle() noexcept { return handle_.get(); }

private:
    Writer &write(const Graph &graph, const char *path) {
        detail::check(degseq_writer_write_graph(handle(), graph.handle(), path));
        return *this;
    }

    Writer &write(const Degrees &degrees, const char *path) {
        detail::check(degseq_writer_write_degrees(handle(), degrees.data(), degrees.size(), path));
        return *this;
    }

    std::string written() {
        const std::uint8_t *first = degseq_writer_bytes(handle());
        return {first, first + degseq_writer_byte_count(handle())};
    }

    detail::Owned<degseq_writer> handle_;
};

}  // namespace degseq
