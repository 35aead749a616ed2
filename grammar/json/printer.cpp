#include "grammar/json/printer.hpp"

#include <fmt/core.h>

namespace elide::json {
namespace {

std::string escape_of(char letter) {
  constexpr std::string_view letters = "\"\\\b\f\n\r\t";
  const std::size_t place = letters.find(letter);
  if (place == std::string_view::npos) return fmt::format("\\u{:04X}", static_cast<unsigned>(letter));
  return {'\\', "\"\\bfnrt"[place]};
}

}  // namespace

void Printer::begin_value() {
  if (state_ != State::AfterKey) out_ << (state_ == State::AfterValue ? ", " : " ");
  state_ = State::AfterValue;
}

Printer& Printer::key(std::string_view name) {
  (out_ << (state_ == State::AfterValue ? ",\n" : "\n")).indent(depth_) << '"' << name << "\" : ";
  state_ = State::AfterKey;
  return *this;
}

Printer& Printer::string(std::string_view text) {
  begin_value();
  out_ << '"';
  out_.escaped(
      text, [](char letter) { return letter == '"' || letter == '\\' || static_cast<unsigned char>(letter) < ' '; },
      escape_of);
  out_ << '"';
  return *this;
}

Printer& Printer::word(std::string_view text) {
  begin_value();
  out_ << text;
  return *this;
}

Printer& Printer::open_object() {
  word("{");
  ++depth_;
  state_ = State::AfterOpening;
  return *this;
}

Printer& Printer::close_object() {
  --depth_;
  (state_ == State::AfterOpening ? out_ << ' ' : (out_ << '\n').indent(depth_)) << '}';
  state_ = State::AfterValue;
  return *this;
}

Printer& Printer::open_array() {
  word("[");
  state_ = State::AfterOpening;
  return *this;
}

Printer& Printer::close_array() {
  out_ << " ]";
  state_ = State::AfterValue;
  return *this;
}

}  // namespace elide::json
