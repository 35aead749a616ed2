/// The SZS lines with which a problem's status and result are framed.
#pragma once

#include <filesystem>

#include <fmt/core.h>

#include "grammar/text/input_error.hpp"

namespace elide {

/// "% SZS `what` for NAME", where NAME is the file's name without folder and extensions.
inline std::string szs_line(std::string_view what, const std::string& path) {
  std::filesystem::path name = std::filesystem::path(path).filename();
  if (name.extension() == ".gz") name = name.stem();
  return fmt::format("% SZS {} for {}\n", what, path == "-" ? "stdin" : printable(name.stem().string()));
}

}  // namespace elide
