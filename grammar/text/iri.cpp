#include "grammar/text/iri.hpp"

#include <charconv>

#include <fmt/core.h>

#include "grammar/text/utf8.hpp"

namespace elide {
namespace {

std::string_view before_any(std::string_view text, std::string_view marks, std::size_t from = 0) {
  return text.substr(0, text.find_first_of(marks, from));
}

std::string without_dot_segments(std::string_view path) {
  std::string result;
  while (!path.empty()) {
    const std::string_view step = before_any(path, "/", 1);
    path.remove_prefix(step.size());
    if (step == "/..") result.resize(std::min(result.rfind('/'), result.size()));
    if (step != "/.." && step != "/.") {
      result += step;
    } else if (path.empty()) {
      result += '/';
    }
  }
  return result;
}

}  // namespace

bool has_scheme(std::string_view iri) {
  const auto* end = std::ranges::find_if_not(
      iri, [](char letter) { return is_alphanumeric(letter) || letter == '+' || letter == '-' || letter == '.'; });
  return end != iri.end() && *end == ':' && is_letter(iri.front());
}

std::string resolve_iri(std::string_view base, std::string_view reference) {
  if (has_scheme(reference) || !has_scheme(base)) return std::string(reference);
  const auto joined = [](std::string_view first, std::string_view second) { return std::string(first).append(second); };
  if (reference.empty() || reference.front() == '#') return joined(before_any(base, "#"), reference);
  base = before_any(base, "?#");
  if (reference.front() == '?') return joined(base, reference);
  const std::size_t scheme = base.find(':') + 1;
  if (reference.starts_with("//")) return joined(base.substr(0, scheme), reference);

  const bool has_authority = base.substr(scheme).starts_with("//");
  const std::string_view root = has_authority ? before_any(base, "/", scheme + 2) : base.substr(0, scheme);
  const std::string_view base_path = base.substr(root.size());
  const std::string_view path = before_any(reference, "?#");
  const std::string_view folder =
      has_authority && base_path.empty() ? "/" : base_path.substr(0, base_path.rfind('/') + 1);
  return joined(root, without_dot_segments(joined(path.starts_with('/') ? "" : folder, path)))
      .append(reference.substr(path.size()));
}

std::string iri_of_file(std::string_view path) {
  std::string iri = "file://";
  for (const char letter : path) {
    const bool is_plain = is_alphanumeric(letter) || !is_ascii(letter) ||
                          std::string_view("/-._~+").find(letter) != std::string_view::npos;
    iri += is_plain ? std::string(1, letter) : fmt::format("%{:02X}", static_cast<unsigned>(letter));
  }
  return iri;
}

std::optional<std::string> file_of_iri(std::string_view iri) {
  if (!iri.starts_with("file:/")) return std::nullopt;
  iri = before_any(iri.substr(5), "#");
  if (iri.starts_with("//localhost/")) iri.remove_prefix(11);
  if (iri.starts_with("///")) iri.remove_prefix(2);
  if (iri.starts_with("//")) return std::nullopt;  // On another host.
  std::string path;
  for (; !iri.empty(); iri.remove_prefix(1)) {
    unsigned code = 0;
    const bool is_escape = iri.front() == '%' && iri.size() > 2 &&
                           std::from_chars(&iri[1], iri.data() + 3, code, 16).ptr == iri.data() + 3;
    path += is_escape ? static_cast<char>(code) : iri.front();
    if (is_escape) iri.remove_prefix(2);
  }
  return path;
}

}  // namespace elide
