#include "src/reports/html.hpp"

#include "grammar/text/input_error.hpp"

namespace elide::html {
namespace {

constexpr std::string_view head = R"(<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<style>
:root { color-scheme: light dark; --ink: #1c2128; --paper: #fff; --dim: #59636e; --line: #d1d9e0; --box: #f6f8fa;
        --good: #1a7f37; --bad: #c4262e; --accent: #0a5cc2; }
@media (prefers-color-scheme: dark) {
  :root { --ink: #e6edf3; --paper: #0d1117; --dim: #9198a1; --line: #3d444d; --box: #161b22;
          --good: #4ac26b; --bad: #ff7b72; --accent: #6cb6ff; }
}
body { font: 15px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper);
       max-width: 68rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
h1 { font-size: 1.5rem; }
h2 { font-size: 1.15rem; border-bottom: 1px solid var(--line); margin-top: 2rem; }
button, input { font: inherit; padding: .3rem .7rem; }
.box { background: var(--box); border: 1px solid var(--line); border-radius: 6px; padding: .6rem 1rem; }
.box p { margin: .2rem 0; }
.dim { color: var(--dim); }
)";

/// Users' text only ever enters the page through `textContent`.
constexpr std::string_view prelude = R"(</script>
<script>
'use strict';
const data = JSON.parse(document.getElementById('data').textContent);
function add(parent, tag, text = '', kind = '') {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  if (kind) element.className = kind;
  return element;
}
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
  out << head << style << "</style>\n<title>" << text(title) << "</title>\n<h1>" << text(title) << "</h1>\n";
}

void begin_data(Output& out) {
  out << "<noscript><p>The rest of this page needs JavaScript.</p></noscript>\n<script type=\"application/json\" "
         "id=\"data\">";
}

void end_with_script(Output& out, std::string_view script) { out << prelude << script << "</script>\n</html>\n"; }

}  // namespace elide::html
