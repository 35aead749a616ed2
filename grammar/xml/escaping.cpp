#include "grammar/xml/escaping.hpp"

#include <fmt/core.h>

#include "grammar/text/input_error.hpp"
#include "grammar/text/utf8.hpp"

namespace elide::xml {
namespace {

void write_escaped(Output& out, std::string_view text, bool in_attribute) {
  const auto refuse = [&] {
    throw InputError(Fault::Input, fmt::format("XML cannot hold the control character in \"{}\"; write ofn, ttl or omn",
                                               printable(text.substr(0, 200))));
  };
  const auto is_special = [&](char letter) {
    if (letter == '\n' || letter == '\t' || letter == '"') return in_attribute;
    return letter == '<' || letter == '>' || letter == '&' || static_cast<unsigned char>(letter) < 0x20;
  };
  if (text.find("\xEF\xBF\xBE") != std::string_view::npos || text.find("\xEF\xBF\xBF") != std::string_view::npos) {
    refuse();
  }
  out.escaped(text, is_special, [&](char letter) -> std::string {
    if (is_space(letter)) return fmt::format("&#{};", static_cast<int>(letter));
    if (letter < 0x20) refuse();
    return letter == '<' ? "&lt;" : letter == '>' ? "&gt;" : letter == '&' ? "&amp;" : "&quot;";
  });
}

}  // namespace

void write_text(Output& out, std::string_view text) { write_escaped(out, text, false); }

void write_attribute(Output& out, std::string_view name, std::string_view value) {
  write_escaped(out << ' ' << name << "=\"", value, true);
  out << '"';
}

}  // namespace elide::xml
