// Reading graphs and degrees. The options are those of degseq_reader_set.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "graph.hpp"
#include "setting.hpp"

namespace degseq {

/// A file, or its contents in memory.
class Input {
public:
    Input(std::string path) : name_(std::move(path)) {}
    Input(const char *path) : name_(path) {}

    /// A std::filesystem::path.
    template <class Path, class = decltype(std::declval<const Path &>().generic_string())>
    Input(const Path &path) : name_(path.string()) {}

    /// The ending of `name` hints at the format.
    static Input bytes(std::string contents, std::string name = {}) {
        Input input(std::move(name));
        input.contents_ = std::move(contents);
        return input;
    }

    void add_to(degseq_reader *reader) const {
        if (!contents_) return detail::check(degseq_reader_add_path(reader, name_.c_str()));
        const auto *first = reinterpret_cast<const std::uint8_t *>(contents_->data());
        const char *name = name_.empty() ? nullptr : name_.c_str();
        detail::check(degseq_reader_add_bytes(reader, first, contents_->size(), name));
    }

private:
    std::string name_;
    std::optional<std::string> contents_;
};

/// A further column of the edges, such as weights, with a cell of text for each edge.
struct EdgeColumn {
    std::string name;
    std::vector<std::string> cells;
};

/// What any file holds beside its graph or its degrees. It never changes, so copies share it.
class File {
public:
    /// Takes over a handle of the C library.
    explicit File(detail::Owned<degseq_file> owner) : handle_(std::move(owner)) {}

    Kind kind() const noexcept { return static_cast<Kind>(degseq_file_kind(handle())); }

    /// One for each vertex; empty if they are just numbered from 0.
    std::vector<std::string> labels() const {
        const char *const *first = degseq_file_labels(handle());
        return {first, first + degseq_file_label_count(handle())};
    }

    /// What was read, in one line.
    std::string reading() const { return degseq_file_reading(handle()); }
    /// What may have been misread.
    std::vector<Message> warnings() const { return detail::messages(degseq_file_warning, handle()); }
    /// What was decided or passed over.
    std::vector<Message> notes() const { return detail::messages(degseq_file_note, handle()); }

    /// For calls of the C library.
    const degseq_file *handle() const noexcept { return handle_.get(); }

private:
    std::shared_ptr<const degseq_file> handle_;
};

class GraphFile : public File {
public:
    explicit GraphFile(detail::Owned<degseq_file> owner)
        : File(std::move(owner)), graph_(detail::make(degseq_graph_free, {}, [&](auto, auto, auto out) {
              return degseq_file_graph(handle(), out);
          })) {}

    /// Its edges are in the order of the file.
    Graph graph() const { return graph_; }

    std::vector<EdgeColumn> columns() const {
        std::vector<EdgeColumn> all;
        for (std::size_t column = 0; column < degseq_file_column_count(handle()); column++) {
            const char *const *cells = degseq_file_column(handle(), column);
            all.push_back({degseq_file_column_name(handle(), column), {cells, cells + graph_.edge_count()}});
        }
        return all;
    }

    /// That of graph(), for a copy that you make of it.
    Origin origin() const { return {degseq_file_source(handle()), degseq_file_is_assumed(handle()) != 0}; }
    std::string format() const { return degseq_file_format(handle()); }
    std::size_t dropped_loops() const noexcept { return degseq_file_dropped_loops(handle()); }
    std::size_t dropped_repeats() const noexcept { return degseq_file_dropped_repeats(handle()); }

private:
    Graph graph_;
};

class DegreeFile : public File {
public:
    using File::File;

    /// The degrees, the out-degrees, or those of the first side.
    std::vector<std::uint32_t> degrees() const { return side(0); }
    /// The in-degrees, or those of the second side.
    std::vector<std::uint32_t> second_degrees() const { return side(1); }

private:
    std::vector<std::uint32_t> side(std::size_t index) const {
        const std::uint32_t *first = degseq_file_degrees(handle(), index);
        return {first, first + degseq_file_degree_count(handle(), index)};
    }
};

namespace detail {

template <class Read>
Owned<degseq_file> read_with(Read read, std::initializer_list<const Input *> inputs,
                             const Settings &options, const Progress &progress) {
    auto reader = make(degseq_reader_free, {}, [](auto, auto, auto out) { return degseq_reader_new(out); });
    for (const Setting &option : options) detail::apply(degseq_reader_set, reader.get(), option);
    for (const Input *input : inputs) input->add_to(reader.get());
    return make(degseq_file_free, progress, [&](auto watch, auto data, auto out) {
        return read(reader.get(), watch, data, out);
    });
}

}  // namespace detail

/// For example `read_graph("food.csv", {{"kind", "directed"}, {"simplify", true}})`.
inline GraphFile read_graph(const Input &input, const Settings &options = {},
                            const Progress &progress = {}) {
    return GraphFile(detail::read_with(degseq_reader_read_graph, {&input}, options, progress));
}

/// Degrees, or those of a graph; with the option "kind", directed or bipartite ones.
inline DegreeFile read_degrees(const Input &input, const Settings &options = {},
                               const Progress &progress = {}) {
    return DegreeFile(detail::read_with(degseq_reader_read_degrees, {&input}, options, progress));
}

/// Directed or bipartite degrees, as the option "kind" says, from a file for each side.
inline DegreeFile read_two_sides(const Input &first, const Input &second, const Settings &options,
                                 const Progress &progress = {}) {
    return DegreeFile(detail::read_with(degseq_reader_read_degrees, {&first, &second}, options, progress));
}

}  // namespace degseq
