#include "grammar/text/encoding.hpp"

#include <array>
#include <cstring>
#include <optional>

#include <fmt/core.h>
#include <iconv.h>

#include "calculus/logic/parallel.hpp"
#include "grammar/text/utf8.hpp"

namespace elide {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t nowhere = std::string_view::npos;
constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

void reject_binary(const Source& source) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 7> kinds{{
      {"PK\x03\x04", "a zip archive or an office document; unpack it, or save it as text"},
      {"\xD0\xCF\x11\xE0", "an office document; save it as text"},
      {"\xFD\x37zXZ", "packed with xz; unpack it, or pack it with gzip"},
      {"BZh91AY", "packed with bzip2; unpack it, or pack it with gzip"},
      {"\x28\xB5\x2F\xFD", "packed with zstd; unpack it, or pack it with gzip"},
      {"%PDF-", "a PDF document"},
      {"{\\rtf", "a rich-text document; save it as plain text"},
  }};
  for (const auto& [magic, what] : kinds) {
    if (source.text.starts_with(magic)) {
      throw InputError(Fault::Input, fmt::format("{}: this is {}", printable(source.name), what));
    }
  }
}

std::optional<std::string> wide_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  // Without a mark: text never has a zero byte, and in UTF-16 every ASCII character has one.
  const std::string_view start = bytes.substr(0, 256);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t at = 0; at < start.size(); ++at) zeros[at % 2] += start[at] == '\0' ? 1U : 0U;
  if (zeros[1] * 4 > start.size() && zeros[0] * 4 < zeros[1]) return "UTF-16LE";
  if (zeros[0] * 4 > start.size() && zeros[1] * 4 < zeros[0]) return "UTF-16BE";
  return std::nullopt;
}

/// An encoding of single bytes that an XML declaration names.
std::optional<std::string> declared_encoding(std::string_view bytes) {
  if (!bytes.starts_with("<?xml")) return std::nullopt;
  const std::string_view declaration = bytes.substr(0, bytes.substr(0, 200).find("?>"));
  const std::size_t open = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (open == nowhere) return std::nullopt;
  const std::string name = lowered(declaration.substr(open + 1, declaration.find_first_of("\"'", open + 1) - open - 1));
  if (name.starts_with("utf") || name.ends_with("ascii") || name.find('/') != nowhere) return std::nullopt;
  return name;
}

void transcode(Source& source, const std::string& encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    source.fail(0, fmt::format("the encoding '{}' is not known", encoding), Fault::Input);
  }
  std::string text(source.text.size() * 3 + 4, '\0');
  char* in = const_cast<char*>(source.text.data());  // iconv() only reads it.
  char* out = text.data();
  std::size_t in_left = source.text.size();
  std::size_t out_left = text.size();
  iconv(converter, &in, &in_left, &out, &out_left);
  iconv_close(converter);
  text.resize(text.size() - out_left);
  source.text = std::move(text);
  if (in_left != 0) {
    source.fail(source.text.size(), fmt::format("the file is not valid {} from here on", encoding), Fault::Input);
  }
}

struct Survey {
  std::size_t first_invalid = nowhere;
  std::size_t first_zero = nowhere;
  bool has_wide_characters = false;
  bool has_return = false;
};

/// Of the characters that start in this part of the text.
Survey survey_part(std::string_view text, std::size_t from, std::size_t to) {
  const std::string_view part = text.substr(0, to);
  Survey survey{.first_zero = part.find('\0', from), .has_return = part.find('\r', from) != nowhere};
  std::size_t at = from;
  for (std::size_t back = 1; back <= std::min<std::size_t>(3, from); ++back) {
    at = std::max(at, from - back + decode_utf8(text.substr(from - back)).length);
  }
  while (at < to) {
    if (std::array<std::uint64_t, 4> words{}; at + sizeof words <= to) {
      std::memcpy(words.data(), text.data() + at, sizeof words);
      if (((words[0] | words[1] | words[2] | words[3]) & 0x8080808080808080ULL) == 0) {
        at += sizeof words;
        continue;
      }
    }
    while (at < to && is_ascii(text[at])) ++at;
    if (at == to) break;
    const std::size_t length = decode_utf8(text.substr(at)).length;
    if (length == 0) survey.first_invalid = std::min(survey.first_invalid, at);
    survey.has_wide_characters = survey.has_wide_characters || length > 1;
    at += std::max<std::size_t>(length, 1);
  }
  return survey;
}

Survey survey_text(const SourceText& text, unsigned threads) {
  constexpr std::size_t cached = std::size_t{64} << 10U;  // A part is read three times, so it should fit the cache.
  static_assert(release_step % cached == 0);
  const auto join = [](Survey& whole, const Survey& part) {
    whole = {std::min(whole.first_invalid, part.first_invalid), std::min(whole.first_zero, part.first_zero),
             whole.has_wide_characters || part.has_wide_characters, whole.has_return || part.has_return};
  };
  std::vector<Survey> pieces((text.size() + release_step - 1) / release_step);
  in_parallel(std::min(threads, most_threads_on_text), pieces.size(), [&](unsigned, std::size_t piece) {
    const std::size_t end = std::min((piece + 1) * release_step, text.size());
    for (std::size_t at = piece * release_step; at < end; at += cached) {
      join(pieces[piece], survey_part(text, at, std::min(at + cached, end)));
    }
    text.release(piece * release_step, end);
  });
  Survey whole;
  for (const Survey& piece : pieces) join(whole, piece);
  return whole;
}

void decode_bytes(Source& source, const Survey& survey, Warnings& warnings) {
  if (const std::optional<std::string> declared = declared_encoding(source.text)) {
    // An editor that saves as UTF-8 leaves the declaration as it was.
    if (survey.first_invalid != nowhere || !survey.has_wide_characters) return transcode(source, *declared);
    warnings.push_back(
        source.at(0, fmt::format("the file says that it is in {}, but it is in UTF-8 and is read as that", *declared)));
  } else if (survey.first_invalid != nowhere) {
    if (survey.has_wide_characters) {
      source.fail(survey.first_invalid, "this byte is not UTF-8, as other parts of the file are", Fault::Input);
    }
    warnings.push_back(
        source.at(survey.first_invalid, "the file is not in UTF-8; it is read as Windows-1252 (ISO-8859-1)"));
    transcode(source, "Windows-1252");
  }
}

void unify_line_ends(SourceText& text) {
  if (text.find('\r') == nowhere) return;
  const bool has_line_feeds = text.find('\n') != nowhere;
  for (std::size_t at = text.find('\n'); at != nowhere; at = text.find('\n', at + 1)) {
    if (at == 0 || text[at - 1] != '\r') return;
  }
  std::string plain;
  plain.reserve(text.size());
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] != '\r' || !text.substr(at + 1).starts_with('\n')) {
      plain += text[at] == '\r' && !has_line_feeds ? '\n' : text[at];
    }
    if ((at + 1) % release_step == 0) text.release(at + 1 - release_step, at + 1);
  }
  text = std::move(plain);
}

}  // namespace

void decode_text(Source& source, Warnings& warnings, unsigned threads) {
  reject_binary(source);
  bool may_have_return = true;
  if (const std::optional<std::string> encoding = wide_encoding(source.text)) {
    transcode(source, *encoding);
  } else {
    const Survey survey = survey_text(source.text, threads);
    if (survey.first_zero != nowhere) {
      throw InputError(Fault::Input, source.at(survey.first_zero, "this is no text file: it has a zero byte"));
    }
    may_have_return = survey.has_return;
    decode_bytes(source, survey, warnings);
  }
  while (source.text.starts_with(utf8_mark)) source.text.remove_prefix(utf8_mark.size());
  if (source.text.ends_with('\x1A')) source.text.remove_suffix(1);  // The end-of-file mark of DOS.
  if (may_have_return) unify_line_ends(source.text);
}

}  // namespace elide
