#include "grammar/xml/markup.hpp"

#include <fmt/core.h>

namespace elide::xml {
namespace {

std::string qualified(const Name& name) {
  return name.prefix.empty() ? std::string(name.local) : fmt::format("{}:{}", name.prefix, name.local);
}

std::string reference_to(char letter) {
  switch (letter) {
    case '&':
      return "&amp;";
    case '<':
      return "&lt;";
    case '>':
      return "&gt;";
    case '"':
      return "&quot;";
    default:
      return fmt::format("&#x{:X};", static_cast<int>(letter));
  }
}

void write_with_references(Output& out, std::string_view text, std::string_view special) {
  out.escaped(
      text, [&](char letter) { return special.find(letter) != std::string_view::npos; }, reference_to);
}

}  // namespace

void Markup::write_attribute(std::string_view name, std::string_view value) {
  write_with_references(out_ << ' ' << name << "=\"", value, "&<\"\t\n\r");
  out_ << '"';
}

void Markup::open(const Tag& tag) {
  std::map<std::string, std::string_view> used{{std::string(tag.name.prefix), tag.name.space}};
  for (const Attribute& attribute : tag.attributes) {
    if (!attribute.name.prefix.empty()) used.emplace(attribute.name.prefix, attribute.name.space);
  }
  open_.push_back({.name = qualified(tag.name), .declared_prefixes = {}});
  out_ << '<' << open_.back().name;
  for (const auto& [prefix, space] : used) {
    std::vector<std::string>& bound = spaces_[prefix];
    if (bound.empty() ? space.empty() : bound.back() == space) continue;
    bound.emplace_back(space);
    open_.back().declared_prefixes.push_back(prefix);
    write_attribute(prefix.empty() ? "xmlns" : "xmlns:" + prefix, space);
  }

  std::vector<Attribute> attributes(tag.attributes.begin(), tag.attributes.end());
  attributes.insert(attributes.end(), tag.xml_attributes.begin(), tag.xml_attributes.end());
  std::ranges::sort(attributes, {}, [](const Attribute& one) { return std::pair(one.name.space, one.name.local); });
  for (const Attribute& attribute : attributes) write_attribute(qualified(attribute.name), attribute.value);
  out_ << '>';
}

void Markup::text(std::string_view piece) { write_with_references(out_, piece, "&<>\r"); }

void Markup::comment(std::string_view text) { out_ << "<!--" << text << "-->"; }

void Markup::instruction(std::string_view target, std::string_view data) {
  out_ << "<?" << target << (data.empty() ? "" : " ") << data << "?>";
}

void Markup::close() {
  out_ << "</" << open_.back().name << '>';
  for (const std::string& prefix : open_.back().declared_prefixes) spaces_[prefix].pop_back();
  open_.pop_back();
}

}  // namespace elide::xml
