// Runs a program of examples/calculator.ebnf:
//   grammar-ls generate --language cpp ../../examples/calculator.ebnf > parser.hpp && c++ -std=c++17 calculator.cpp
#include <cmath>
#include <fstream>
#include <iostream>
#include <map>

#include "parser.hpp"

struct Value {
  double number = 0;
  std::string text = {};
  std::vector<double> arguments = {};
};

int main(int, char** words) {
  std::ifstream file(words[1]);
  const parser::Parsed parsed = parser::parse_text(std::string(std::istreambuf_iterator<char>(file), {}));
  std::map<std::string, double> variables;
  parser::evaluate<Value>(parsed.tree, [&](const parser::Node& node, std::vector<Value>& parts) -> Value {
    if (node.rule == nullptr) return {0, parsed.tokens[node.token].text};
    const std::string_view rule = node.rule;
    if (rule == "program") return {};
    const std::string& first = parts[0].text;
    Value result{parts[0].number};
    if (first == "let") variables[parts[1].text] = parts[3].number;
    if (first == "print") std::cout << parts[1].number << '\n';
    if (rule == "signed" && first == "-") return {-parts[1].number};
    if (rule == "power" && parts.size() == 3) return {std::pow(result.number, parts[2].number)};
    for (std::size_t i = 1; i + 1 < parts.size(); i += 2) {
      const double operand = parts[i + 1].number;
      if (rule == "arguments") result.arguments.push_back(parts[i].number);
      if (rule == "sum") result.number += parts[i].text == "+" ? operand : -operand;
      if (rule == "product") result.number = parts[i].text == "*" ? result.number * operand : result.number / operand;
    }
    if (rule != "atom") return result;
    if (parsed.tokens[node.token].kind == parser::T_NUMBER) return {std::stod(first)};
    if (parts.size() != 2) return {first == "(" ? parts[1].number : variables.at(first)};
    const auto [least, greatest] = std::minmax_element(parts[1].arguments.begin(), parts[1].arguments.end());
    return {first == "min" ? *least : *greatest};
  });
}
