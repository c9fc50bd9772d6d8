#pragma once

#include <degseq.h>

#include <cstdint>
#include <string_view>

namespace degseq {

/// The version of the library that is running, such as "0.1.0".
inline std::string_view version() noexcept { return degseq_version(); }

/// The DEGSEQ_ABI_VERSION of the library that is running.
inline std::uint32_t abi_version() noexcept { return degseq_abi_version(); }

}  // namespace degseq
