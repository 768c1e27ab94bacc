#include "grammar/expression.h"

#include "base/number.h"

#include <math.h>

static double degrees(double radians) {
    return radians * 180 / PI;
}

static double tangent(double angle) {
    const Direction direction = direction_of_degrees(angle);
    return direction.sin / direction.cos;
}

double operator_apply(Operator op, double left, double right, Random *random) {
    switch (op) {
    case OP_LOAD: return right;
    case OP_OR: return left != 0 || right != 0;
    case OP_AND: return left != 0 && right != 0;
    case OP_EQUAL: return left == right;
    case OP_UNEQUAL: return left != right;
    case OP_LESS: return left < right;
    case OP_AT_MOST: return left <= right;
    case OP_GREATER: return left > right;
    case OP_AT_LEAST: return left >= right;
    case OP_ADD: return left + right;
    case OP_SUBTRACT: return left - right;
    case OP_MULTIPLY: return left * right;
    case OP_DIVIDE: return left / right;
    case OP_REMAINDER: return fmod(left, right);
    case OP_POWER: return pow(left, right);
    case OP_ATAN2: return degrees(atan2(left, right));
    case OP_MIN: return left < right || isnan(left) ? left : right;
    case OP_MAX: return left > right || isnan(left) ? left : right;
    case OP_RANDOM: return left + (right - left) * random_unit(random);
    case OP_NEGATE: return -left;
    case OP_NOT: return left == 0;
    case OP_SIN: return direction_of_degrees(left).sin;
    case OP_COS: return direction_of_degrees(left).cos;
    case OP_TAN: return tangent(left);
    case OP_ASIN: return degrees(asin(left));
    case OP_ACOS: return degrees(acos(left));
    case OP_ATAN: return degrees(atan(left));
    case OP_SQRT: return sqrt(left);
    case OP_ABS: return fabs(left);
    case OP_FLOOR: return floor(left);
    case OP_CEIL: return ceil(left);
    case OP_ROUND: return round(left);
    case OP_EXP: return exp(left);
    case OP_LOG: return log(left);
    }
    return NAN;
}

static double operand_of(const Instruction *instruction, const double *formals) {
    return instruction->operand == OPERAND_FORMAL ? formals[instruction->formal]
                                                  : instruction->constant;
}

double expression_run(const Expression *expression, const double *formals, Random *random) {
    double waiting[EXPRESSION_STACK];
    size_t depth = 0;
    double value = operand_of(expression->code, formals);
    for (size_t i = 1; i < expression->length; i++) {
        const Instruction *instruction = &expression->code[i];
        const Operator op = instruction->op;
        if (op == OP_LOAD)
            waiting[depth++] = value;
        if (instruction->operand == OPERAND_STACK && depth > 0)
            value = operator_apply(op, waiting[--depth], value, random);
        else
            value = operator_apply(op, value, operand_of(instruction, formals), random);
    }
    return value;
}

bool expression_is_random(const Expression *expression) {
    for (size_t i = 0; i < expression->length; i++)
        if (expression->code[i].op == OP_RANDOM)
            return true;
    return false;
}
