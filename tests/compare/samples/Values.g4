// Imported by Query.g4, which overrules its `filter`.
grammar Values;

value : NUMBER | '[' (value (',' value)*)? ']' ;
filter : 'never' ;

NUMBER : [0-9]+ ;
