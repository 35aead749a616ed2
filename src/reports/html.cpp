#include "src/reports/html.hpp"

#include "grammar/text/input_error.hpp"
#include "src/reports/assets.hpp"

namespace elide::html {
namespace {

constexpr std::string_view head = R"(<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<style>
)";

}  // namespace

std::string text(std::string_view plain) {
  Output out;
  out.escaped(
      printable(plain), [](char letter) { return std::string_view("&<>\"'").find(letter) != std::string_view::npos; },
      [](char letter) { return "&#" + std::to_string(int{letter}) + ";"; });
  return out.take();
}

void begin_page(Output& out, std::string_view title, std::string_view style) {
  out << head << assets::common_css << '\n'
      << style << "</style>\n<title>" << text(title) << "</title>\n<h1>" << text(title) << "</h1>\n";
}

void begin_data(Output& out) {
  out << "<noscript><p>The rest of this page needs JavaScript.</p></noscript>\n<script type=\"application/json\" "
         "id=\"data\">";
}

void end_with_script(Output& out, std::string_view script) {
  out << "</script>\n<script>\n" << assets::common_js << '\n' << script << "</script>\n</html>\n";
}

}  // namespace elide::html
