/* A Bison grammar with the features that a reader can get wrong. */
%{
static const char *marks = "%% } {";
int yylex(void);
%}
%union { int number; struct { char *text; } name; }
%token <number> NUMBER 300 _("number")
%token LE "<=" IF "if" ELSE "else" DONE 0 "end of file"
%token NAME
%precedence THEN
%precedence "else"
%left '+' '-'
%nonassoc LE
%type <number> sum.or-difference
%start program
%%
block: '{' statements '}' { if (1) { puts("}"); } /* } */ char c = '}'; }
program: statements
statements
    : %empty
    | statements statement
    | statements error ';'
    ;
statement
    : "if" '(' sum.or-difference ')' statement %prec THEN
    | IF '(' sum.or-difference ')' statement ELSE statement
    | NAME { enter(); } '=' sum.or-difference[value] ';' { store($value); }
    | block
    ;
sum.or-difference[result]
    : sum.or-difference '+' sum.or-difference { $result = $1 + $3; }
    | sum.or-difference "<=" sum.or-difference { $$ = $1 <= $3; }
    | '\'' "number" '\'' { $$ = $2; }
    ;
%%
int main(void) { return yyparse(); }
