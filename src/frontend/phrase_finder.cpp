#include "src/frontend/phrase_finder.hpp"

#include "calculus/logic/interning.hpp"
#include "grammar/text/utf8.hpp"

namespace elide {
namespace {

/// Of the characters beyond ASCII, the punctuation of U+2000 to U+2FFF is no part of a word.
std::size_t token_end(std::string_view text, std::size_t start) {
  if (text[start] == '\xE2') return std::min(start + 3, text.size());
  std::size_t end = start;
  while (end < text.size() && (is_alphanumeric(text[end]) || (!is_ascii(text[end]) && text[end] != '\xE2'))) ++end;
  return std::max(end, start + 1);
}

}  // namespace

std::uint64_t PhraseFinder::extended(std::uint64_t hash, std::string_view token) const {
  for (const char letter : token) {
    hash =
        mix(hash, static_cast<unsigned char>(kind_ == Kind::Words && is_upper(letter) ? letter - 'A' + 'a' : letter));
  }
  return hash;
}

bool PhraseFinder::goes_on(std::string_view text, std::size_t end) const {
  return kind_ == Kind::Identifiers && end + 1 < text.size() &&
         std::string_view("_-./#").find(text[end]) != std::string_view::npos && is_alphanumeric(text[end + 1]) &&
         !(text[end] == '.' && is_upper(text[end + 1]));  // A sentence that follows with no space.
}

void PhraseFinder::add(std::string_view phrase, Symbol name) {
  std::uint64_t hash = 0;
  for (std::size_t at = 0, end = 0; at < phrase.size(); at = end) {
    end = token_end(phrase, at);
    hash = extended(hash, phrase.substr(at, end - at));
    Symbol& entry = beginnings_.try_emplace(hash, none<Symbol>).first->second;
    if (end == phrase.size()) entry = name;
  }
}

std::vector<PhraseFinder::Hit> PhraseFinder::find(std::string_view text) const {
  std::vector<Hit> hits;
  for (std::size_t start = 0; start < text.size() && !beginnings_.empty();) {
    Hit longest{start, 0, none<Symbol>};
    std::uint64_t hash = 0;
    for (std::size_t at = start, end = 0; at < text.size(); at = end) {
      end = token_end(text, at);
      hash = extended(hash, text.substr(at, end - at));
      const auto found = beginnings_.find(hash);
      if (found == beginnings_.end()) break;
      if (found->second != none<Symbol> && !goes_on(text, end)) longest = {start, end - start, found->second};
    }
    if (longest.length > 0) hits.push_back(longest);
    start = longest.length > 0 ? start + longest.length : token_end(text, start);
  }
  return hits;
}

}  // namespace elide
