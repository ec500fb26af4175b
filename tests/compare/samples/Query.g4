// An ANTLR grammar with the features that a reader can get wrong.
grammar Query;

import Values;

tokens { INDENT }

@members { String brace = "}"; }

file : (query SEMI?)* EOF ;

query returns [int count] locals [List<String> seen]
    @init { $count = 0; }
    : 'select' names+=NAME (',' names+=NAME)*? filter[1]?   # Select
    | {true}? 'skip' ~(';' | NAME)+                         # Skip
    | INDENT? '!' .                                         # Anything
    | other                                                 # Rest
    ;
    catch [RecognitionException e] { throw e; }

filter [int depth] : 'where' expression | ;

other : ~('select' | 'skip' | '!' | INDENT) ;

expression
    : <assoc=right> expression '^' expression
    | expression PLUS expression
    | '+' value
    | value
    ;

PLUS : '+' ;
SEMI : ';' ;
NAME : LETTER (LETTER | '0'..'9')* ;
fragment LETTER : [a-zA-Z_\u00C0-\u00FF] ;
SPACE : [ \t\r\n]+ -> skip ;
