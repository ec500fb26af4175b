// Written by tools/unicode-table.mjs from the Unicode Character Database 15.0.0, © Unicode, Inc.
constexpr std::array<Property, 601> properties{{
{"gc", "cn unassigned",
"u>$*&+#%#8#k/#d$$p$$'#u$*\?&*-l+#z$$c&0y$$o$$3#@$%#/']$#&(j*#,$&$:#+#%%($-$&$(*%&&#)$=$'#*&&$:#+#&#&#&$%#)&&$'%"
"%)(#%)5,'#-#'#:#+#&#)$.#'#'$%1($0)+#'#,$&$:#+#&#)$-$&$')'&&#)$6,&#*%'#(%&#%#&%&%'%0&)%'#($%(%09'1#'#;#4$-#'#()"
"&#'$%$($.):#'#;#.#)$-#'#()&(&#($.#'.1#'#q$#'#*&4$>#'#6%<#-#%$+%%&*#%#,(.$'.x$&Aa$&#%#)#<#%#;$)#%#+#.$(Bf%#b$&e"
"$#b$#3#1a$d)#%'%$w.#($+#%#($g$#($_$#($+#%#($3#w$#($a%$^$%>(t%$*${7%w%):+<+8.1#'#&.|%$.(.(>(w%)i$'d%,]$#0&0&%%h"
"$$)-j$&>(/%|$$_%#A$/(.(2$]$m$k%%m$#r&*z$%3%z$)i$$/*i$'t3$*$d$$*$,#%#%#%#]$$s$#3#2$*#7$'#-#c&#0$\?#1%_$1_$1j'&u7"
";/7ru$$^$#{-'k$#%'%$v$)&0<++#+#+#+#+#+#+#+#|&^$>#w%.t)<0&^%#t%$e&'i$#|%#r%.m$#kp\?%u$+z-6v(*i)'&#%#):y$%.(v$*d%"
"*0(r&-B%l%#/&_$#u$+2$.$e&:@,*$*$*++#+#z$&|&$.(bz-.;&o$&lp+$h&b$+.)'>#)#%#&#&#{&2{0$t$)%Bh$(q$#7#(&)#e'$%#|(%*$"
"*$*$'%+#+,)$0#>#7#&#3$2^$y&''&k$%v%#1%%k$l$^'A%o$1@&b$+B'i$'B#c$&2f$|'$.(b$&b$&f$*r$-0#3#+#&#/#3#+#&_%u,+:,,:*"
"#h$#-a%*$%#j$#&%%$;#f%*-l$7#&'_$%\?'%|$v$&8$p$#&',#'#A$'&.)-)^%Be$&0+t$%A$\?'>)(.+l%g%s$q$/q$)l$*.b,]$#h$#'$&g%i"
"$*h$8>b$@6;+l%&b$+b%,%$=).(s$#6*e$+^&#8-6#m$z$+#%#(#3#/(y$'.((#,$&$:#+#&#)#.$&$'$%(%'+$+%)g'z%#)@f%*.b(t$$d$^$"
"c%-.(15x$(.r$\?$3&;u(z$`&q%.,$%$,#&#B#&$0+.b%,$l$$/=f%*q%/g%).r*-#k$#2,A%^$$:#2e%+#&#j$%%#&#-*.(*#&#c$#&#*).r,="
")5#g$%@r%%1p$/y\?b&m&#)-b)ho%a&/t_$fz&e5uj+w4)]$#.&o%#.(B$*,d%,.#+#9'7l8y%a&i%&w$)5|$)-&0v|(*tc$f$-ct+(#+#&#a,1"
"%\?'$%0(*j/`e%i&'1%-).$,xo'l$$;+r&x$t*,e$$`)7d%v&8.8.u%+=c's%#e%#&$%$&$(#0#%#+#_%#($,#+#@#(#)#%%+#r-$b,$|81)#3l"
"_$]$(*q)+#5$+#&#)'|$]$%l&k$%2$.&&|,]$3x$'%l1h$b:+#(#&#3#c)$4e$j%&.&&m;b%h%{$^)(#\?#&#%$%#.#(#%#%(%&%#%#%#'#&#%$"
"%#%#%#%#%#&#%$(#+#(#(#%#.#5''#)#5p$&j+j$&b&.3$3#3#c$,l(t$A/j$&-)&0*v'vA&5%1%u&&]&(0&%10&v$*.(f$*B$&j%r-.2$1%-)"
"l$#+*2&-)-)q'#u$a$.b]$^tf$Bx^'(|)$`q(0of*{]&|3^l$iw''^`'m_t8%@^&|&n*lm|$|||$$|||$$"},
{"gc", "lu uppercaseletter",
"^%<c&9%)_$#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#&#%#%#%#%#%#%#%#&#%#%#%#%#%#%#%#%#%#%#%#%#%#%"
"#%#%#%#%#%#%#%#%#%$%#%#'$%#%$%%&&%$%%'$%$%#%#%$%#&#%$%%%#%$'#+#&#&#&#%#%#%#%#%#%#%#&#%#%#%#%#%#%#%#%#&#&#%%%#%"
"#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#+$%$&#%&%#%#%#%#_,#%#'#,#*#%%%#%$%3%+a$#&%'#%#%#%#%#%#%"
"#%#%#%#%#%#)#&#%$&o$n$#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#-#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%"
"$%#%#%#%#%#%#&#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#&"
"b$gw%b$%#)#p9r%xa%g$&%^-#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%"
"#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#-#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%"
"#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#-*,(.*,*,(/#%#%#%#,*f%&0&0&0'/&d+#(#'%&%&#''*#%#%#%&&&.$)#{"
"$#zp%l$n$#%%&#%#%#%&%#&#,%%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#"
"%#%#%#%#%#%#%#,#%#(#kgA#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#7#%#%#%#%#%#%#%#%#%#%#%#%#%#e'#%#%#%#%#%#%"
"#'#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#.#%#%$%#%#%#%#(#%#&#%#'#%#%#%#%#%#%#%#%#%#%'%'%"
"#%#%#%#%#%#%#%&%#*#)#%#@#iv8<cc$d$f'`$z'-%1%)%$ht$o$k|%B^i8B^j<<><><>#%$&#&$&&%*><>$%&&*%)\?$%&%'%#')\?<><><><><"
"><B;_$;_$;_$;_$;_$#sf'^$"},
{"gc", "ll lowercaseletter",
"^&<x$#g$:%*%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%$%#%#%#%#%#%#%#%$%#%#%#%#%#%#%#%#%#%#%#%#%#%"
"#%#%#%#%#%#%#%#%#%#&#%#%%&#%#&#'$(#&#'%&#&#%#%#&#%$%#&#'#%#&$&%*#&#&#%#%#%#%#%#%#%#%$%#%#%#%#%#%#%#%#%$&#%#'#%"
"#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%)&#&$%#(#%#%#%#%a%%=_)#%#'#'%6#\?_$%$'%%#%#%#%#%#%#%#%#"
"%#%#%#%'%#&#&$q$l$%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#-#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#&#%#"
"%#%#%#%#%$%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#n$e$"
"ew%g$&%v:(`a%+u&h$]%/%^$d&#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%"
"#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%+%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%"
"#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%+,(.*,*,(.*,*,0&*,*,*,'%$*#'%%$,&&$,*.%%$p+#'$'#\?#(#(#&$,&"
"(#s$#ir%l$%#'$%#%#%#(#%$%()#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#"
"%#%#%#%#%#%#%#%$+#%#(#0b$%#)#qeA#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#7#%#%#%#%#%#%#%#%#%#%#%#%#%#e'#%#"
"%#%#%#%#%%%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%*%#%#&#%#%#%#%#(#%#&#%%%#%#%#%#%#%#%#"
"%#%#%#)#)#%#%#%#%#%#%#%#(#%#*#%#%#%#%#@#'#s<g$)++l%^w6)0'g^$<kc$d$f'`$y'-%1%)%$au$o$k{%B^i8Bxi<<>)%4><>&%#%)%-"
"><><><><><><><><>>@;%(>;%(>;%(>;%(>;%(%#rv$,%6*(ul%^$"},
{"gc", "lt titlecaseletter",
"b1#&#&#d$#si**,*,*0#3#m$#"},
{"gc", "lm modifierletter",
"m84(.2'+#%#c'#)#|1#d*#b($k+$(#]$#-#'#^(#e(#rc$#]'#s4#xs$#i&#a6#n1(l({$1#`$a$o8#1#4/]|%$o*#])#s1#i$')#_&${%%tu>"
"#`d$(l+#p&#@$w&+n%#;#g&%'$s1#:#g'#j&#9$e&&-#d]8#k$$^|$(%f$%+cy;&m_$/^%$%#j]3&%)%$o^/z$g))k@#]`$#"},
{"gc", "lo otherletter",
"g(#3#^+#(&n)#y<=(&k$B%,a$$%_&%#<$.%&#4#%@Au%/#<]$98h$;+-):%(5e$y$r$'#6#+,41(*&$&8%)%#'&'#4#1$%%2$.#,(($&8%)%$%"
"$%$]$&%#7%4+%%%8%)%$%''#6#3$;#/*&$&8%)%$%''#B$%%3#5#%('%%&'$%#%$'$'%'.:#r$*%%%9%2'#>%&#&$B#(*%%%9%,%''#]$$%$3$"
"5+%%%e$&#4#)%,%<()4':%+%#&)x$l$%$0(y$$%#%'%:%#%,%$-#&';&^$#]%*%`$\?'q&g$8#4((&'#'$+%(/0#o&e-%&&)%#%&&e$%&&]$%&&"
")%#%&&1%u$%&&_%c$2o&h6&3%<)g%**+415242/%%3p$f$#a%_$%q$+'&^$%#)b%.Ao$@&'/h$(<t$9-q$n(k$5*t$@1$.h$>`$g$%.@o&&%(%"
"$'#x^$&u|%t$<9-)%)%)%)%)%)%)%)e4#s$#(r%,#%v%(#)g$%z%5Bn$2^3|j)^%qm7%s`$a%d$,h+(2.$`%#o$b%g(#e&#')%%%&%9Ap$2n$|"
"$('#%$/>.9=\?+k$k$'&+.'%e$;%%*82%('#'n$%#'$&'&#%#<$'-+#2(&(&(-)%)o'_$A`z-09(m$be+j.&f&a%#%,%/%'%#%$%$%h&_$g.6|$"
"&r$f$.r&'%c'g&,%i$&A'(&(&(&%a$.%<%5%$%1&0`$w&c/\?'m$m$B16%**b$.@&`$(*^'j%`&d$,p$z's,-8.*v'(&#%h$%$'#&9.9-A_%5%$"
".8.<d%t$*$^%#3&%%%\?h$\?'\?a$*%>\?r$.8.514l&e%u(`$z-f$*$l%\?.#,8h$4l$7\?90q$w$$&#1i$^$;>`$A#&#,_$'#0l$2&9#%#a$4%;7$]"
"%)%#%&%1%,+k$d$*&$&8%)%$%''#6#0'|'q$6&8%Bl$8$%#v(k$g$&b$l$8#y$g$1#e%=c$)w(h$q)*&#&*%$%:3#%#|%*&c$4#%#@#.d$+#9#"
"/j$7#6e%e++%a$5#o$@n&)%$%b$9#=(%$%B2#e-53#%/%^$z&#m%v\?d*`)jo%]&3l^$5(wz&c5wj+u4+A5k%5@6l$q$7)5n>g%)#m(t|(,rc$h"
"$+ut+_,3#A%&#2&,h/be%g&)/'++,np+#s2i$_$#_-@6h$b2=s:)%&%$%1%a)yf$&%=%$%#&#%,%&%#%#*#(#%#%#%%%$%#&#%#%#%#%#%$%#&"
"&%)%&%&%#%,%3)%%'%3bg'|sf$^$v^'*z)&^q(2mf*]^&z3`l$gw')|_'"},
{"gc", "mn nonspacingmark",
"];l&q+'g+i$%#%$%$%#f%-n$74#c&)&(&$%&a$#B=y%-x$+-#<&%+%%%'i$%z$*h$:%Bu$#%#(*(#').$A#x$#(&,#8$>#&$w$#($($&%'#B$'"
"#/$w$#('%$(#8$:(%#x$#&#%&,#+$/$B#{$#0#p$#'#u$#%%)%%&+$/$A#x$#&#*#)$8$@$w$$(&,#8$A#f%#+%%#x%#&)0*`&#&+/)g%$\?#%#"
"%#u$0%'%$)-%`$-#d&&%(%$&$=$(%4&1#&$*#3#]9%p@%A$B$B$^%$%),#&--#k$%%#s&$`$#t&%($-#*%y)$&#x$#%)%#%#&**,&#n$0%2o$&"
"n$#%'%#)#f$+0$^$&&$%%v$#%$'#%%x$*&$v'%%/%)(#*#'$d)|$n9/(#'.||%%k'#^&Bh4&i&$rk@#(,^$$n%$n+#'#(#=$)#u'$>41#d$*=-"
"l$%n$#&&&$e$#a%(&$&$0#,#m$#q$#%%&$)$%#h$$,#l*#&#(#nv6#_:242kA#`*#s''dq$%%$)&f$%(#c(${4&a/$n%%d%-o$&y&#t$1g$#&$"
".%o$&&$+#{$%b$'%*|$#0$r$+.&&#]&%&#%$*#&#{'#'*9$w$$'#c$)''a)*&%%#;#r%(%#($%$l*&*$%$\?$s%*&#%$h&#%#&(%#c&%&&%'a++"
"%$^+$%#(#n'&&$(#^$,f$(&&,#-(&%l$/%$t/)%(%#p%8&)%$%$x&('#%$%)%#f%$'#%#y-$/$r$')#%#{d(#*1xq0'y$)v]$#]%&o%#vb6$_p"
"'j$&9^4%5*&)B&r'%yz$s$(n$,#2#:'%1ng$)%3&)%$%'b&#^()u.#{$&z2&^B)k&)szb;l*"},
{"gc", "me enclosingmark",
"ea$$rn(#|m$&%%ii^$%"},
{"gc", "mc spacingmark",
"`e%#u$#&%,&%$p$$x$%*$&$.#i$#x$%`%#x$%,#%$s$$x$#%#*$&$.#d&$%$'%%%.#g$%{$&{$$x$#%'&$%$-$@#2$x$%)%%%.#h$$i%%**6$h"
"-$]%#i($(#*#&$=$.%&)9$&(&#.%vp$#B#_'#+*%$x-&&%($%(^*$x$#%#-#%$,(o'#n$#)#%'%${$#B#($&#z$#&%%#'$n$*,$i(#9#tv'$q|"
"@$&#v%$p$2l'$m$#n$$($&%l&$&$<#k$#%#k&#&$)#k*$%$%$%#q]<#%#]'#k$%($q&#<$y$#n$%-$1#{%%'$%#h(%]$$x$$%&&$&%-#.$o)%,"
"$'#h&%*#%&&#k*%*&&#o&%,$%#k&#%$*#g&$(#c+%-#u*(%$(#&#%#l'%,&(#r%#A$|$#u/#2#h&#+#&#s)'($%#|-$0#n$$,$%#m]7s$f&$qh"
";$*("},
{"gc", "nd decimalnumber digit",
"m$,dn$,d',d),z/,t&,t&,t&,t&,t&,t&,t&,t&,t&,^&,t&,d%,t+,d%,dw$,d$,j,,^',d(,*,t(,t%,d',*,dk_$,d8,d$,d),:,t%,t/,t"
"u7,di$,da%,j<,^',z$,n',t+,t-,t&,t.,d&,d&,d0,d&,t:,t*,d%,d0,du5,t%,d',r`>n$^g%,d0,t2,t_$,tq',"},
{"gc", "nl letternumber",
"kt(%mp%_$&&|p&#=+2%ir@,no9q$j1#,#d''h^+k&"},
{"gc", "no othernumber",
"o($)#&%sf%(v.(v&%c')w))5+o0,s^$6q`$,^2#sq$#'(*,d)2g$#t9x$l%8t6@gh$#ra$&h',B*%1^$,e$1nh@(oc9i$_%&5$s-=b$&rf$*=)"
"e$+i%':(^($&2&j$^%+r$$B%i%'f&*<*g$)h-(^.A|',h$&n&)d'6y.6cg$$l0+e>5q=7dy5)|;9g^<606j&;lg(+_@w$%%%&j%i$%1`A/"},
{"gc", "zs spaceseparator",
"]$#]'#]l(#]i%-b$#m$#^z&#"},
{"gc", "zl lineseparator",
"e^+#"},
{"gc", "zp paragraphseparator",
"f^+#"},
{"gc", "cc control cntrl",
"#B]&]$"},
{"gc", "cf format",
"j(#pg$(:#^)#o$#^/$n%#iv&#z|$'>'o$'%,mqt$#w*%_c'#3#`x+2^`_$&mc(*dqh;#B|%"},
{"gc", "co privateuse",
"]]u$|d)^u^\?z||$&z||$"},
{"gc", "cs surrogate",
"]]s$||$"},
{"gc", "pd dashpunctuation",
"j$#zg$#q$#_o&#c]$#g]%(_m&#&#]$$(#@#|0#7#m&#nip$$c$#.#g(#]z&#"},
{"gc", "ps openpunctuation",
"e$#p$#]$#|r&#%#|w$#|h%#'#d$#u$#3#x6#%#B#|^$#%#%#%#%#%#%#n%#^$#%#%#%#%#r/#%#%#%#%#%#%#%#%#%#%#^%#%#_$#c^$#%#%#%"
"#=#6#%#%#%#j0#%#%#%#%#'#%#%#%#&#_fp$#u)#A#%#%#%#%#%#%#%#'#5#%#%#h(#p$#]$#'#&#"},
{"gc", "pe closepunctuation",
"f$#q$#]$#{r&#%#|w$#gj%#u$#3#x6#%#B#|^$#%#%#%#%#%#%#n%#^$#%#%#%#%#r/#%#%#%#%#%#%#%#%#%#%#^%#%#_$#c^$#%#%#%#j$#%"
"#%#%#j0#%#%#%#%#'#%#%#%#&$|ep$#w)#A#%#%#%#%#%#%#%#'#5#%#%#h(#q$#]$#&#&#"},
{"gc", "pc connectorpunctuation",
"|%#]|*$7#|kt$$<%m*#"},
{"gc", "po otherpunctuation",
"^$%%%&#%#%$.$'$\?#b%#)#2$+#|8#,#p1(g$#t$#&#&#j$$8$%$1#%%h%&d&#i$0g*%t$1]$#c+$.#j'#v&#w&#d/#0#m.#x%#.$f(1%#n&#h%"
"'($m&(i(#b6+c;#z&%e%${'%%%c$(%&w,$v)$^')%(j()@${&&y$'|$$^%*/#`=$,*,+&&&%'-%#%,xa&&%$n&#m'$(%&#&+%$%#&$.'%,&&%#"
"%/&%j0%w$#{(#`]@$k+%a&#.#q&(z.&t%$f$%%#o$$m$#_&/4$z&&|&$4$w*#bn7)&#:#8$&&'%%&+%*#%$s'%%%&#%#%$.$'$\?#b$#&$x/%z7"
"#n$#|/#e:#e)#]$#n++d$#n&)`%)w%&v@'j$&{()k&$%&|&&n$$m%&(#1#%%v%(i&#_0'.$%#f&#x*9g&%@/j%#`'%z*#f+%y'#z%*q%%%'{%,"
"u,'h$$c7$h%/m(#n`$'zx%$yp1$c'#_%',#p=&e-#zb6#el*'ps&$"},
{"gc", "sm mathsymbol",
"h$#4%{$#%#k$#(#c$#]$#|:#m3%yn)#1#e$%1%i'#e$'*#b%')$(#&#&#+#]$$&#%#]$h+^$$x%#B;f$(s1#-#t$*m&#n-'&A.2^+_':{$(B&^"
"+n$7&(z{p$#v<#%%b(#4%{$#%#a'#*&rsr$#=#]$#=#]$#=#]$#=#]$#=#jv($"},
{"gc", "sc currencysymbol",
"a$#{&&gd$#y&#p2$p2$+#s*#e+#c5#yi%#bc%]$ux^$#ak8#j&#x'#y)$'$t|*&|um$#nj%#"},
{"gc", "sk modifiersymbol",
"{%#%#e%#*#(#'#g3&00))%#%3s&#2$`e$#rv(#%%/%1%1%1$za'$ap@9-$e&$nA#2$d_73y>#%#`(#u]z$'"},
{"gc", "so othersymbol",
"c(#&#(#%#oA#h+$]'$l)#.#7$u*#a3#s.#`'(%#b'#m)#g$#e/%3#%%&(8#%#%#c'*%(%$)&c)$n:,q9#p9#{'^$_.,-+ai$$%&%$.#%$*(%#%"
"#%#(#/$2#%$%#x$$-'&&%$%$%)%A&$%#%Aj+*(6&)&m%%@=d$*a%=-o%j%:s(%+%r$,k&%t*j$h$^%|*^3l$9$*c$&B%e&c*(c.$l$<%u%0r)>"
".,#1$0#9$*$n-$(,^$`$@A/@,#3B.c$3|,^k)|$nq8s$_>&.$%#{4%ds72]'#k$%b2#'#($1$w,+w$3&%%/'#m$i$xp$$m5#t`&#sa%*(3hw5&"
")#tg7#qr'p&z$r*.c$&x$)%:$+@(y$9^%'#x(s%gb$|2u$&p$*%0%$fs$#zw%#_'#o9h$(`&01&1%1%a$;](v$\?1h$(++$2(x'w*)t9(3'/'s&"
"({%*.(#3.(t$,,*d$,@&$l%p-00&/'++j$%),0(++++o'%s$"},
{"gc", "pi initialpunctuation",
"h(#jx*#&$&#=#fk&#%#(#&#3#'#"},
{"gc", "pf finalpunctuation",
"x(#{w*#'#@#fk&#%#(#&#3#'#"},
{"gc", "lc casedletter",
"^%<*<x$#.9%A%_)%&(l)%=^)&&$'%%#*#%%%#%6%o%%g',b(%b$-e$uu%b$%#)#&g$&%^8r%&(`a%++g$&%^%h$]%/%^$c&r+&(&b$&(&*%#%#"
"%#%A&q$%)%#'%%)'&&((/)%%)c+#(#&,%#''*#%#%#%&%((#&&)'(#r$$yp%x&&c&*&'$0b$%#)#peAj$6>d'j%%9'&%w$)$%#%'\?$'#s<g$)+"
"+l%^w6)0'g]$<*<cb$l%^&`$(`$r&-%1%)%$%-%1%)%$as$o$1o$kz%|$^h8|$^i<q%%c%%$&#&$&&%.%#%)%]%%&&*%)%>%&%'%#')%p-&;%;"
"%A%;%A%;%A%;%A%;%*rv$,%6*(sk%`%"},
{"gc", "c other",
"#B]&]$1#h9$*&+#%#8#k/#d$$p$$'#u$*\?&*3:#^)#n$$y$$c&0y$$o$$3#@$%#/']$+h%#_(#,$&$:#+#%%($-$&$(*%&&#)$=$'#*&&$:#+#"
"&#&#&$%#)&&$'%%)(#%)5,'#-#'#:#+#&#)$.#'#'$%1($0)+#'#,$&$:#+#&#)$-$&$')'&&#)$6,&#*%'#(%&#%#&%&%'%0&)%'#($%(%09'"
"1#'#;#4$-#'#()&#'$%$($.):#'#;#.#)$-#'#()&(&#($.#'.1#'#q$#'#*&4$>#'#6%<#-#%$+%%&*#%#,(.$'.x$&Aa$&#%#)#<#%#;$)#%"
"#+#.$(Bf%#b$&e$#b$#3#1a$d)#%'%$w.#($+#%#($g$#($_$#($+#%#($3#w$#($a%$^$%>(t%$*${7%w%):+<+8.1#'#&.|%$.(.(2#/(w%)"
"i$'d%,]$#0&0&%%h$$)-j$&>(/%|$$_%#A$/(.(2$]$m$k%%m$#r&*z$%3%z$)i$$/*i$'t3$*$d$$*$,#%#%#%#]$$s$#3#2$*#7$'#-#/'>'"
"o$2&$\?#1%_$1_$1j'&u7;/7ru$$^$#{-'k$#%'%$v$)&0<++#+#+#+#+#+#+#+#|&^$>#w%.t)<0&^%#t%$e&'i$#|%#r%.m$#kp\?%u$+z-6v("
"*i)'&#%#):y$%.(v$*d%*0(r&-B%l%#/&_$#u$+2$.$e&:@,*$*$*++#+#z$&|&$.(bz-.;&o$`e+l.$h&b$+.)'>#)#%#&#&#{&2{0$t$)%Bh"
"$(q$#7#(&)#e'&|(%*$*$*$'%+#+/&$0#>#7#&#3$2^$y&''&k$%v%#1%%k$l$^'A%o$1@&b$+B'i$'B#c$&2f$|'$.(b$&b$&f$*r$-0#3#+#"
"&#/#3#+#&_%u,+:,,:*#h$#-a%*$%#j$#&%%$;#f%*-l$7#&'_$%\?'%|$v$&8$p$#&',#'#A$'&.)-)^%Be$&0+t$%A$\?'>)(.+l%g%s$q$/q$"
")l$*.b,]$#h$#'$&g%i$*h$8>b$@6;+l%&b$+|$#)/=).(s$#6*e$+^&#8-6#m$z$+#%#(#3#/(y$'.((#,$&$:#+#&#)#.$&$'$%(%'+$+%)g"
"'z%#)@f%*.b(t$$d$^$c%-.(15x$(.r$\?$3&;u(z$`&q%.,$%$,#&#B#&$0+.b%,$l$$/=f%*q%/g%).r*-#k$#2,A%^$$:#2e%+#&#j$%%#&#"
"-*.(*#&#c$#&#*).r,=)5#g$%@r%%1p$/y\?b&m&#)-b)ho%a&/n^$2:fz&e5uj+w4)]$#.&o%#.(B$*,d%,.#+#9'7l8y%a&i%&w$)5|$)-&0v"
"|(*tc$f$-ct+(#+#&#a,1%\?'$%0(*j/`e%i&'1%-).$(|o'l$$;+r&x$t*,e$$h%*n&7d%v&8.8.u%+=c's%#e%#&$%$&$(#0#%#+#_%#($,#+"
"#@#(#)#%%+#r-$b,$|81)#3l_$]$(*q)+#5$+#&#)'|$]$%l&k$%2$.&&|,]$3x$'%l1h$b:+#(#&#3#c)$4e$j%&.&&m;b%h%{$^)(#\?#&#%$"
"%#.#(#%#%(%&%#%#%#'#&#%$%#%#%#%#%#&#%$(#+#(#(#%#.#5''#)#5p$&j+j$&b&.3$3#3#c$,l(t$A/j$&-)&0*v'vA&5%1%u&&]&(0&%1"
"0&v$*.(f$*B$&j%r-.2$1%-)l$#+*2&-)-)q'#u$a$.b]$^tf$Bx^'(|)$`q(0of*{]&|3^l$iw''^`'lgt8n*lm|("},
{"gc", "l letter",
"^%<*<m$#.#(#)9%A%f1(.2'+#%#_''%$&&%#*#%%%#%6%o%%g',b(%b$&#*e$e%=(&k$g$a$$%_&%#3$+$.%&#4#%@Au%/#<]$-$(#)8(#-#'#"
";;+-):%(5f$x$r$'#6#+,32(*&$&8%)%#'&'#4#1$%%2$.#,(($&8%)%$%$%$]$&%#7%4+%%%8%)%$%''#6#3$;#/*&$&8%)%$%''#B$%%3#5#"
"%('%%&'$%#%$'$'%'.:#r$*%%%9%2'#>%&#&$B#(*%%%9%,%''#]$$%$3$5+%%%e$&#4#)%,%<()4':%+%#&)x$l$%$0)x$$%#%'%:%#%,%$-#"
"&'%#9&^$#]%*%`$\?'q&g$8#4((&'#'$+%(/0#5b$%#)#&g$%i-%&&)%#%&&e$%&&]$%&&)%#%&&1%u$%&&_%c$24r%&('h6&3%<)g%**+41524"
"2/%%3p$a$#(#a%u%+'&^$%#)b%.Ao$@&'/h$(<t$9-q$p%#{%k$5*t$@1$.h$>`$g$%.`$&++g$&%g$&%(%$'#)|(^%r+&(&b$&(&*%#%#%#%A"
"&q$%)%#'%%)'&&((/)%%)r&#1#4/c&#(#&,%#''*#%#%#%&%-&&)'(#r$$yp%a**&'$0b$%#)#&t$+#49-)%)%)%)%)%)%)%)n%#s1$h$')$(r"
"%*%%v%%&)g$%z%5Bn$2^3|j)^%iq8a%j$&i+'2.$8k$4A&b%o$+&c&&|$)$%#%'<2%%%&%9Ap$2n$|$('#%$/>.9=\?+k$@#4'%,.'%e$;%%*89"
"'#'n$%#'$&'&#%#<%&-+%0(&(&(-)%)%g$%0*o&A`z-09(m$be+j.&f&d$)0')#%,%/%'%#%$%$%h&_$g.6|$&r$f$.r&'%c'b$<*</u%'(&(&"
"(&%a$.%<%5%$%1&0`$w&c/\?'m$m$B16%**b$.@&`$(*n$z'6`$(`$(d$,p$0-%1%)%$%-%1%)%$a%s,-8.*<(%f$%+c%(&#%h$%$'#&9.9-A_%"
"5%$.8.<d%t$*$^%#3&%%%\?h$\?'\?a$*%>\?r$.8.514l&e%u$o$1o$1`$z-f$*$l%\?.#,8h$4l$7\?90q$w$$&#1i$^$;>`$A#&#,_$'#0l$2&9#%"
"#a$4%;7$]%)%#%&%1%,+k$d$*&$&8%)%$%''#6#0'|'q$6&8%Bl$8$%#v(k$g$&b$l$8#y$g$1#e%=c$)w(h$r&|$]$*&#&*%$%:3#%#|%*&c$"
"4#%#@#.d$+#9#/j$7#6e%e++%a$5#o$@n&)%$%b$9#=(%$%B2#e-53#%/%^$z&#m%v\?d*`)jo%]&3l^$5(wz&c5wj+u4+A5k%5@6l$4&]$7)5n"
"8|$^'g%)#`%/^%$%#@t|(,rc$h$+et+&%)%$%_,3#A%&#2&,h/be%g&)/'++,dx(q%%c%%$&#&$&&%.%#%)%]%%&&*%)%>%&%'%#')%p-&;%;%"
"A%;%A%;%A%;%A%;%*rv$A*(c+z$p'i$.)4#_-@6h$b2>r:)%&%$%1%a)y$`%+#rb$&%=%$%#&#%,%&%#%#*#(#%#%#%%%$%#&#%#%#%#%#%$%#"
"&&%)%&%&%#%,%3)%%'%3bg'|sf$^$v^'*z)&^q(2mf*]^&z3`l$gw')|_'"},
{"gc", "m mark combiningmark",
"];l&q+)e+i$%#%$%$%#f%-n$74#c&)&(&$%&a$#B=y%-x$+-#<&%+%%%'i$%z$*h$:%]$t$%%4%).$A%v$#%)&$&%-#.$>#&%v$#%'($&%'#B$"
"'#/%v$#%*%%%%8$:(%%v$#%)&$&%+%.$B#y$''%%&-#f$'u$#%)%%%&+$/$A%v$#%)%%%&+$/$3#0&u$$%)%%%&-#.$A%d%#((%#%*6${$#&)0"
"*`&#&+/)g%$\?#%#%#($o$6%$)-%`$-#b&6;&(%%%&)'&1.%#.&]9%p@&@%A$B$^%B-#k$%%#s&$`$#t&.(.y)'w$,%\?&#n$Ao$'m$3d$+0%B/v"
"$0n$6v'%%7(#*#&%d)|$n9]$||%%k'#^&Bh4(g&$rk@&%,^$$n%$n+#'#(#;'(#q%$p$4>41#d$*=/j$&m$0b$#a%00#,$k$%p$#%%&$)$%#g$"
"')$j**%$nv6#_:242kA#`*#s''dq$%%$)&f$%(#c(${4&a/$n%%d%-o$&x&%s$1g$#&$.&k$-+#{$%b$04$j$#0%n$0,&%$z%.*#&#{'.9&u$$"
"%)&$&%-#.$&)''^)4;#o%6i*)&+\?$p%3h&/c&1^+1s*(%$&&%#%$k')&)'#@,f$)%&,#--l$2s/*%*p%8%0x&('#%$%)%#`%'%$%'y-&-$%#n$"
")''{d(#*1xq0'y$)v]$#%s$+&o%#/$ib6$_p'j$&9|3''(,*&)B&r'%yz$s$(n$,#2#:'%1ng$)%3&)%$%'b&#^()u.#{$&z2&^B)k&)szb;l*"},
{"gc", "n number",
"m$,v&$)#&%_j$,d',d),z/,t&,((j&,t&,t&,&(l&/q&,,)e&,f&)+5k&,^&,t&,d%6j+,d%,m96o>%m*,*,:,j,,^'-c(,*,t(,t%,d',*,t]"
"$#'(*,d)o$&'t9x$l%8t6@gh$#g;#=+2%u-&h',B*%1^$,e$1^x\?,z(,^-(x',d$,d),:,t%,t/,tu7,k2i$0u$5$s-=b$&A#,#d''h),l@*=)"
"e$+i%':(^($&2&j$^%+r$$B%i%'f&*<*g$)h-(n$,d,A|',h$&n&)d'@^',z$,n',+6y*,t-,t&,t.,d&,d&.b05{%,t:\?a*,d%,d0,d&7i^$k"
"&ol4,t%,d',%)|;9g^<606j&;s_$n$^g%,d0,t2,kA+^',u;w$%%%&j%i$%1`A/at%,"},
{"gc", "p punctuation punct",
"^$%%(%&.$'$>%%#\?#%#a$#)#'#.$'#'#|8#,#p1(g$$q$#%#&#&#j$$8$%$1#%%h%&d&#i$0g*%t$1]$#c+$.#j'#v&#w&#d/#0#m.#x%#.$f("
"1%#c$&e%#h%'($m&(i(#b6+u'#k6#j$$l%%e%${'%%%c$-w,$v)$^')%(j()@${&&y$'|$$^%*/#z<:,6%/%.B$2$w6&A${^$0m%$]$,q/8]%&"
"^$$y:&%$n&#m'k$%B&.a0%(,&.4#0#`&#x%#`]@$k+%a&#.#q&(z.&t%$f$%%#o$$m$#_&/4$z&&|&$4$w*#pg7$n),:_$%0%#(#%$s'%%(%&."
"$'$>%%#\?#%#%)x/%z7#n$#|/#e:#e)#]$#n++d$#n&)`%)w%&n;#e('j$&{()k&$%&|&&n$$m%&(#1#%%v%(i&#_0'.$%#f&#x*9g&%@/j%#`'"
"%z*#f+%y'#z%*q%%%'{%,u,'h$$c7$h%/m(#n`$'zx%$yp1$c'#_%',#p=&e-#zb6#el*'ps&$"},
{"gc", "s symbol",
"a$#*#4%]$#%#\?#%#a$'%$&#%&&#'#B#]$#h1&00))%#%3s&#2$n&#i'#h+%t&%&#&$l)#.#7$u*#+$f'#g.$*$s*#|&#`'*b'#m)#g$#c)#_)%"
"3#%%&(8#%#%#c'*%(%$)&c)$n:,q9#k.#b.#{'^$_.,-+^_$#%%/%1%1%1$c%#1#e$%1%7]$]%$%&%$.#%%)(%#%#%#(#/$(')&%#x$$(t.(\?&"
"x*=-o%j%:d6j$m$&A.o/:{$(B&r.&B%e&c*(c.$l$<%u%0r)>.,#1$0#9$*$y%$q*$(,^$`$@A/@,#3B.c$3|,^k)|$nq8s$w49-$e&${'&.&{"
"4%_*#2${z6#f'3{.2]'#j$&`&#%%&#x'#*#4%]$#%#\?#%#_')%)1$w,+w$3&%%/'#m$i$xp$$m5#t`&#sa%\?hw5&)#tg7#qr'p&z$r*.c$&x$)"
"%:$+@(y$9^%'#x(s%h>#=#]$#=#]$#=#]$#=#]$#=#z$|2u$&p$*%0%$fs$#m0#jj%#'#{&#_1$l+h$(`&01&1%1%a$;](v$\?1h$(++$2(x'tA"
"(3'/'s&({%*.(#3.(t$,,*d$,@&$l%p-00&/'++j$%),0(++++o'%s$"},
{"gc", "z separator",
"]$#]'#]l(#]i%-A$)#m$#^z&#"},
{"sc", "zyyy common",
"#]%>(>k$%1%';#]$#_1c$)'&6r&#-#*#%#{6#*#2#'#^$#z'#b3#_'$wc$#s/&`,#ml$%e%$i)$%#kc$#1#+&%(%%&#c;.&s%%-'-%15]$]%b$"
"%%&(%=%3g$%(s7=-9|\?^+p6&B%e&^3z%p/.('%#%;3*(&y%$'#x%$q'2^$`$z$|$]$m%m$#v%d(^k)|$^e9^$d&%c(,r*#^(#i/#2$pk7$n),:"
"_$%5%&q'#%B>(>-.#k$$^%)%).'`+%(i$'+n%/q$i$b*=bjk$&jr'p&z$r*.c$&z$'3,$+@(y$s)6060s%-;e'q%%c%%$&#&$&&%.%#%)%]%%&"
"&*%)%>%&%'%#')%p-&`,&n$o`(`%j%y$`9h$(`&01&1%1%a$.j(v$<%$1h$(++$2(x'tA(3'/'s&({%*.(#3.(t$,,*d$,@&$l%p-00&/'++j$"
"%),0(++++o'%s$c$,e]^;#B|%"},
{"sc", "latn latin",
"^%<*<m$#3#)9%A%]1e$'ym)b$*m$)&)/%b%_%|*o.#1#4/k'$*#\?#5e$us%B`rAb&'|$)$%#%'<0n<g$%+%&ty6)x]$<*<c^%(%f$%+cwr$A*("},
{"sc", "grek greek",
"m>&%%&&%#(#%#%%%#%6%{$22df)'p$'('r%#^-8&(&b$&(&*%#%#%#%A&q$%1%0&(%5&%%+e,#|n_$#xk8k%5#]`q$b%"},
{"sc", "cyrl cyrillic",
"]]$a'&e(nw(+`(#j%#e`'B^_A|%ly8$^mu$z$_$#"},
{"sc", "armn armenian",
"nf$b$&n$&%aiz$'"},
{"sc", "hebr hebrew",
"ni$s$,=((ffz$<%'%#%$%$%,"},
{"sc", "arab arabic",
"]m$'%(%0%%%B%,/<%h&%^$n%l$n*A%$*f%%\?noy$o&4g.&l%&r$+#^$2n&'%c'ax&A|&%^ut$&%=%$%#&#%,%&%#%#*#(#%#%#%%%$%#&#%#%#"
"%#%#%$%#&&%)%&%&%#%,%3)%%'%3r$$"},
{"sc", "syrc syriac",
"]u$0%x$&%n+-"},
{"sc", "thaa thaana",
"]y$n$"},
{"sc", "deva devanagari",
"]e%m%(1&<^xd$B^m\?,"},
{"sc", "beng bengali",
"]i%&%*&$&8%)%#'&&+&$&&,#($%'&;"},
{"sc", "guru gurmukhi",
"^m%%%(($&8%)%$%$%$&#%'($&%'#+&%#+3"},
{"sc", "gujr gujarati",
"^q%%%+%%%8%)%$%'&,%%%%&#3&&.+)"},
{"sc", "orya oriya",
"^u%%%*&$&8%)%$%'&+&$&%+%($%'&4"},
{"sc", "taml tamil",
"_y%$%('%%&'$%#%$'$'%'.(''%%&&#*#27c{a%n$1#"},
{"sc", "telu telugu",
"]]&/%%%9%2&+%%%&+$%%&#&&&,++"},
{"sc", "knda kannada",
"]a&/%%%9%,%'&+%%%&+$*$%&&,%%"},
{"sc", "mlym malayalam",
"]e&/%%%o$%%%((2&<"},
{"sc", "sinh sinhala",
"^i&%%4':%+%#&)'#((%#%**,&%j|]%6"},
{"sc", "thai",
"^m&v$)>"},
{"sc", "laoo lao",
"^q&$%#%'%:%#%9&'%#%)%,&&"},
{"sc", "tibt tibetan",
"]u&d%%`$(c$%`$%1%)($"},
{"sc", "mymr myanmar",
"]]'|'^gc$A_&B"},
{"sc", "geor georgian",
"]b'b$%#)#&g$%&ny%g$&%^_'b$%#)#"},
{"sc", "hang hangul",
"]e'|*ln*$_+z%o&A_%A_t@\?a7`z-09(m$bz,A'(&(&(&%"},
{"sc", "ethi ethiopic",
"]m'e%%&&)%#%&&e$%&&]$%&&)%#%&&1%u$%&&_%&B'<dl)9-)%)%)%)%)%)%)%)`fB(&(&(-)%)obl%)%&%$%1"},
{"sc", "cher cherokee",
"]z'r%&(pxb$l%"},
{"sc", "cans canadianaboriginal",
"]](|6n4b%xj]%2"},
{"sc", "ogam ogham",
"]q(\?"},
{"sc", "runr runic",
"]r(g%'-"},
{"sc", "khmr khmer",
"]y(z%&,*,d2B"},
{"sc", "mong mongolian",
"]])$&#%6*u%+g$sj|$/"},
{"sc", "hira hiragana",
"^_/r%*%_x|%{+6#A%kb3#"},
{"sc", "kana katakana",
"^b/v%&%n*2n)k$%t%l]p$,%i$p_i$&%)%$%#],%p$#2&"},
{"sc", "bopo bopomofo",
"g:$wm.g$n&B"},
{"sc", "hani han",
"]q.<%u%0r)m$#%#=+2&bA|j)^%|l7^e9j.&f&fe@$0$l]a$|sf$^$v^'*z)&^q(2mf*]^&z3`l$gw')|_'"},
{"sc", "yiii yi",
"]]e$ia$'s$"},
{"sc", "ital olditalic",
"]u]%`$-%"},
{"sc", "goth gothic",
"mv]%="},
{"sc", "dsrt deseret",
"]]^%l%"},
{"sc", "zinh inherited qaai",
"];l&s+$b1->#^:&yg'A_3%%/%)(#*#'$d)|$j3$`)]$wv&&i&$chp$240mA#`*#x_'#b{k$j$&9^4%5*&)B&pwh;l*"},
{"sc", "tglg tagalog",
"]u(8-#"},
{"sc", "hano hanunoo",
"]v(7"},
{"sc", "buhd buhid",
"]w(6"},
{"sc", "tagb tagbanwa",
"]x(/%%%$"},
{"sc", "limb limbu",
"]e)A%.(.(#'."},
{"sc", "tale taile",
"mg)@&'"},
{"sc", "linb linearb",
"]]]%.%<%5%$%1&0`$w&"},
{"sc", "ugar ugaritic",
"]y]%@%#"},
{"sc", "shaw shavian",
"m_^%l$"},
{"sc", "osma osmanya",
"]a^%@&,"},
{"sc", "cprt cypriot",
"]]_%(&#%h$%$'#&#"},
{"sc", "brai braille",
"]]-|*"},
{"sc", "bugi buginese",
"]m)>&$"},
{"sc", "copt coptic qaac",
"_B0na-p&))"},
{"sc", "talu newtailue",
"]i)h$(<*-'$"},
{"sc", "glag glagolitic",
"]].|%^zi&)%3&)%$%'"},
{"sc", "tfng tifinagh",
"mf.t$+$2#"},
{"sc", "sylo sylotinagri",
"]]g$i$"},
{"sc", "xpeo oldpersian",
"]z]%`$(0"},
{"sc", "khar kharoshthi",
"]m_%&%$)*%%%\?&%(,++"},
{"sc", "bali balinese",
"]u)i%'k$"},
{"sc", "xsux cuneiform",
"]]e%v\?d&k&%'/`)"},
{"sc", "phnx phoenician",
"]e_%>'#"},
{"sc", "phag phagspa",
"]_g$t$"},
{"sc", "nkoo nko",
"]{$w$&%"},
{"sc", "sund sundanese",
"]y)|$^+*"},
{"sc", "lepc lepcha",
"]]*t$'1'%"},
{"sc", "olck olchiki",
"m_*l$"},
{"sc", "vaii vai",
"]ef$h,"},
{"sc", "saur saurashtra",
"]ag$b%,."},
{"sc", "kali kayahli",
"]eg$j$%#"},
{"sc", "rjng rejang",
"mfg$`$/#"},
{"sc", "lyci lycian",
"]q]%\?"},
{"sc", "cari carian",
"]r]%m$"},
{"sc", "lydi lydian",
"]f_%<)#"},
{"sc", "cham",
"]mg$s$-0&,&&"},
{"sc", "lana taitham",
"]n){$%\?&-*,*0"},
{"sc", "tavt taiviet",
"]qg$_%<'"},
{"sc", "avst avestan",
"]u_%r$')"},
{"sc", "egyp egyptianhieroglyphs",
"]]i%r_$"},
{"sc", "samr samaritan",
"]]%j$&1"},
{"sc", "lisu",
"mcf$l$nrA#"},
{"sc", "bamu bamum",
"]rf$t%fem$u4"},
{"sc", "java javanese",
"]ig$j%&,($"},
{"sc", "mtei meeteimayek",
"]tg$9g)j$&,"},
{"sc", "armi imperialaramaic",
"]__%8%+"},
{"sc", "sarb oldsoutharabian",
"]p_%B"},
{"sc", "prti inscriptionalparthian",
"]w_%8&*"},
{"sc", "phli inscriptionalpahlavi",
"]x_%5)*"},
{"sc", "orkh oldturkic",
"]]`%e%"},
{"sc", "kthi kaithi",
"]aa%_%.#"},
{"sc", "batk batak",
"]{)p$,&"},
{"sc", "brah brahmi",
"]]a%j%(`$-#"},
{"sc", "mand mandaic",
"]_%>&#"},
{"sc", "cakm chakma",
"]ea%q$%4"},
{"sc", "merc meroiticcursive",
"]j_%:(6&j$"},
{"sc", "mero meroitichieroglyphs",
"]i_%B"},
{"sc", "plrd miao",
"]ux%g%(u$+3"},
{"sc", "shrd sharada",
"]ia%|%"},
{"sc", "sora sorasompeng",
"mca%;+,"},
{"sc", "takr takri",
"]qb%v$*,"},
{"sc", "aghb caucasianalbanian",
"mf^%p$/#"},
{"sc", "bass bassavah",
"msw%@&("},
{"sc", "dupl duployan",
"]]l&g&)/'++,&&"},
{"sc", "elba elbasan",
"]e^%d$"},
{"sc", "gran grantha",
"]ua%&%*&$&8%)%$%'&+&$&%&#*#))&)''"},
{"sc", "hmng pahawhhmong",
"]uw%b%.,%)%7)5"},
{"sc", "khoj khojki",
"]ma%4%k$"},
{"sc", "lina lineara",
"]m^%s,-8.*"},
{"sc", "mahj mahajani",
"mga%c$"},
{"sc", "mani manichaean",
"]s_%c$(."},
{"sc", "mend mendekikakui",
"]]w&a)&2"},
{"sc", "modi",
"]mb%a%/,"},
{"sc", "mroo mro",
"]ow%A%,($"},
{"sc", "narb oldnortharabian",
"]q_%B"},
{"sc", "nbat nabataean",
"]a_%A,+"},
{"sc", "palm palmyrene",
"]`_%B"},
{"sc", "pauc paucinhau",
"]sc%u$"},
{"sc", "perm oldpermic",
"mw]%g$"},
{"sc", "phlp psalterpahlavi",
"]y_%4+&0)"},
{"sc", "sidd siddham",
"]ib%r$&b$"},
{"sc", "sind khudawadi",
"mra%w$),"},
{"sc", "tirh tirhuta",
"]ab%d%,,"},
{"sc", "wara warangciti",
"]bc%o%0#"},
{"sc", "ahom",
"]ub%=&1(9"},
{"sc", "hluw anatolianhieroglyphs",
"]]n%c5"},
{"sc", "hatr hatran",
"]d_%5%$)'"},
{"sc", "mult multani",
"]qa%)%#%&%1%-"},
{"sc", "hung oldhungarian",
"]a`%o$1o$+("},
{"sc", "sgnw signwriting",
"]]s&h73'%1"},
{"sc", "adlm adlam",
"]ew&h%(,($"},
{"sc", "bhks bhaiksuki",
"]]d%+%i$%0.\?"},
{"sc", "marc marchen",
"m`d%B&8%0"},
{"sc", "newa",
"]]b%x%%'"},
{"sc", "osge osage",
"mb^%`$(`$"},
{"sc", "tang tangut",
"]|x%#]$t|(,|:^3+"},
{"sc", "gonm masaramgondi",
"]ed%)%$%h$'#%$%+,,"},
{"sc", "nshu nushu",
"^|x%#li3h/"},
{"sc", "soyo soyombo",
"moc%o%"},
{"sc", "zanb zanabazarsquare",
"]mc%d%"},
{"sc", "dogr dogra",
"]]c%x$"},
{"sc", "gong gunjalagondi",
"]hd%(%$%a$%$%(+,"},
{"sc", "maka makasar",
"]td%;"},
{"sc", "medf medefaidrin",
"]ox%w%"},
{"sc", "rohg hanifirohingya",
"]e`%d$,,"},
{"sc", "sogd sogdian",
"mv`%f$"},
{"sc", "sogo oldsogdian",
"]u`%d$"},
{"sc", "elym elymaic",
"]|`%9"},
{"sc", "nand nandinagari",
"]jc%*&j$&-"},
{"sc", "hmnp nyiakengpuachuehmong",
"]eu&i$'0&,($"},
{"sc", "wcho wancho",
"]su&v$)#"},
{"sc", "chrs chorasmian",
"mz`%>"},
{"sc", "diak divesakuru",
"]ec%)&#&*%$%@%$&.-,"},
{"sc", "kits khitansmallscript",
"a|x%#yu)r1"},
{"sc", "yezi yezidi",
"]q`%f$%%&$"},
{"sc", "cpmn cyprominoan",
"myh%_&"},
{"sc", "ougr olduyghur",
"mx`%<"},
{"sc", "tnsa tangsa",
"mpw%k%%,"},
{"sc", "toto",
"mqu&A"},
{"sc", "vith vithkuqi",
"mh^%-%1%)%$%-%1%)%$"},
{"sc", "kawi",
"]ud%3%e$'>"},
{"sc", "nagm nagmundari",
"mcv&f$"},
{"blk", "ascii basiclatin",
"#|&"},
{"blk", "latin1sup latin1supplement latin1",
"]'|&"},
{"blk", "latinexta latinextendeda",
"]+|&"},
{"blk", "latinextb latinextendedb",
"]/l)"},
{"blk", "ipaext ipaextensions",
"m5|%"},
{"blk", "modifierletters spacingmodifierletters",
"m8l%"},
{"blk", "diacriticals combiningdiacriticalmarks",
"];l&"},
{"blk", "greek greekandcoptic",
"m>l'"},
{"blk", "cyrillic",
"]]$|*"},
{"blk", "cyrillicsup cyrillicsupplement cyrillicsupplementary",
"]e$l$"},
{"blk", "armenian",
"mf$|%"},
{"blk", "hebrew",
"mi$l&"},
{"blk", "arabic",
"]m$|*"},
{"blk", "syriac",
"]u$l%"},
{"blk", "arabicsup arabicsupplement",
"mw$l$"},
{"blk", "thaana",
"]y$|$"},
{"blk", "nko",
"]{$|$"},
{"blk", "samaritan",
"]]%|$"},
{"blk", "mandaic",
"]_%B"},
{"blk", "syriacsup syriacsupplement",
"]`%2"},
{"blk", "arabicextb arabicextendedb",
"m`%l$"},
{"blk", "arabicexta arabicextendeda",
"]b%|%"},
{"blk", "devanagari",
"]e%|&"},
{"blk", "bengali",
"]i%|&"},
{"blk", "gurmukhi",
"]m%|&"},
{"blk", "gujarati",
"]q%|&"},
{"blk", "oriya",
"]u%|&"},
{"blk", "tamil",
"]y%|&"},
{"blk", "telugu",
"]]&|&"},
{"blk", "kannada",
"]a&|&"},
{"blk", "malayalam",
"]e&|&"},
{"blk", "sinhala",
"]i&|&"},
{"blk", "thai",
"]m&|&"},
{"blk", "lao",
"]q&|&"},
{"blk", "tibetan",
"]u&|*"},
{"blk", "myanmar",
"]]'|'"},
{"blk", "georgian",
"]b'|%"},
{"blk", "jamo hanguljamo",
"]e'|*"},
{"blk", "ethiopic",
"]m'|."},
{"blk", "ethiopicsup ethiopicsupplement",
"]y'B"},
{"blk", "cherokee",
"]z'|%"},
{"blk", "ucas unifiedcanadianaboriginalsyllabics canadiansyllabics",
"]](|6"},
{"blk", "ogham",
"]q(B"},
{"blk", "runic",
"]r(|%"},
{"blk", "tagalog",
"]u(B"},
{"blk", "hanunoo",
"]v(B"},
{"blk", "buhid",
"]w(B"},
{"blk", "tagbanwa",
"]x(B"},
{"blk", "khmer",
"]y(|&"},
{"blk", "mongolian",
"]])l("},
{"blk", "ucasext unifiedcanadianaboriginalsyllabicsextended",
"mb)l%"},
{"blk", "limbu",
"]e)l%"},
{"blk", "taile",
"mg)l$"},
{"blk", "newtailue",
"]i)|%"},
{"blk", "khmersymbols",
"]l)B"},
{"blk", "buginese",
"]m)B"},
{"blk", "taitham",
"]n)l'"},
{"blk", "diacriticalsext combiningdiacriticalmarksextended",
"mr)l%"},
{"blk", "balinese",
"]u)|&"},
{"blk", "sundanese",
"]y)|$"},
{"blk", "batak",
"]{)|$"},
{"blk", "lepcha",
"]]*l%"},
{"blk", "olchiki",
"m_*l$"},
{"blk", "cyrillicextc cyrillicextendedc",
"]a*2"},
{"blk", "georgianext georgianextended",
"ma*l$"},
{"blk", "sundanesesup sundanesesupplement",
"]c*2"},
{"blk", "vedicext vedicextensions",
"mc*l$"},
{"blk", "phoneticext phoneticextensions",
"]e*|&"},
{"blk", "phoneticextsup phoneticextensionssupplement",
"]i*|$"},
{"blk", "diacriticalssup combiningdiacriticalmarkssupplement",
"]k*|$"},
{"blk", "latinextadditional latinextendedadditional",
"]m*|*"},
{"blk", "greekext greekextended",
"]u*|*"},
{"blk", "punctuation generalpunctuation",
"]]+l&"},
{"blk", "superandsub superscriptsandsubscripts",
"m`+l$"},
{"blk", "currencysymbols",
"]b+l$"},
{"blk", "diacriticalsforsymbols combiningdiacriticalmarksforsymbols combiningmarksforsymbols",
"mc+l$"},
{"blk", "letterlikesymbols",
"]e+l%"},
{"blk", "numberforms",
"mg+|$"},
{"blk", "arrows",
"mi+l&"},
{"blk", "mathoperators mathematicaloperators",
"]m+|*"},
{"blk", "misctechnical miscellaneoustechnical",
"]u+|*"},
{"blk", "controlpictures",
"]],|$"},
{"blk", "ocr opticalcharacterrecognition",
"]_,B"},
{"blk", "enclosedalphanum enclosedalphanumerics",
"]`,|'"},
{"blk", "boxdrawing",
"]e,|&"},
{"blk", "blockelements",
"]i,B"},
{"blk", "geometricshapes",
"]j,|%"},
{"blk", "miscsymbols miscellaneoussymbols",
"]m,|*"},
{"blk", "dingbats",
"]u,|("},
{"blk", "miscmathsymbolsa miscellaneousmathematicalsymbolsa",
"]{,l$"},
{"blk", "suparrowsa supplementalarrowsa",
"m|,2"},
{"blk", "braille braillepatterns",
"]]-|*"},
{"blk", "suparrowsb supplementalarrowsb",
"]e-|&"},
{"blk", "miscmathsymbolsb miscellaneousmathematicalsymbolsb",
"]i-|&"},
{"blk", "supmathoperators supplementalmathematicaloperators",
"]m-|*"},
{"blk", "miscarrows miscellaneoussymbolsandarrows",
"]u-|*"},
{"blk", "glagolitic",
"]].|%"},
{"blk", "latinextc latinextendedc",
"]`.B"},
{"blk", "coptic",
"]a.|&"},
{"blk", "georgiansup georgiansupplement",
"]e.l$"},
{"blk", "tifinagh",
"mf.l%"},
{"blk", "ethiopicext ethiopicextended",
"]i.|%"},
{"blk", "cyrillicexta cyrillicextendeda",
"]l.B"},
{"blk", "suppunctuation supplementalpunctuation",
"]m.|&"},
{"blk", "cjkradicalssup cjkradicalssupplement",
"]q.|&"},
{"blk", "kangxi kangxiradicals",
"]u.|)"},
{"blk", "idc ideographicdescriptioncharacters",
"m|.2"},
{"blk", "cjksymbols cjksymbolsandpunctuation",
"]]/|$"},
{"blk", "hiragana",
"]_/|%"},
{"blk", "katakana",
"]b/|%"},
{"blk", "bopomofo",
"]e/l$"},
{"blk", "compatjamo hangulcompatibilityjamo",
"mf/|%"},
{"blk", "kanbun",
"mi/2"},
{"blk", "bopomofoext bopomofoextended",
"]j/B"},
{"blk", "cjkstrokes",
"]k/l$"},
{"blk", "katakanaext katakanaphoneticextensions",
"ml/2"},
{"blk", "enclosedcjk enclosedcjklettersandmonths",
"]m/|*"},
{"blk", "cjkcompat cjkcompatibility",
"]u/|*"},
{"blk", "cjkexta cjkunifiedideographsextensiona",
"]]0|j)"},
{"blk", "yijing yijinghexagramsymbols",
"]k6|$"},
{"blk", "cjk cjkunifiedideographs",
"]m6|l7"},
{"blk", "yisyllables",
"]]e$la$"},
{"blk", "yiradicals",
"maf$|$"},
{"blk", "lisu",
"mcf$l$"},
{"blk", "vai",
"]ef$|,"},
{"blk", "cyrillicextb cyrillicextendedb",
"]of$|%"},
{"blk", "bamum",
"]rf$|%"},
{"blk", "modifiertoneletters",
"]uf$B"},
{"blk", "latinextd latinextendedd",
"]vf$|)"},
{"blk", "sylotinagri",
"]]g$l$"},
{"blk", "indicnumberforms commonindicnumberforms",
"m^g$2"},
{"blk", "phagspa",
"]_g$|$"},
{"blk", "saurashtra",
"]ag$|%"},
{"blk", "devanagariext devanagariextended",
"]dg$B"},
{"blk", "kayahli",
"]eg$l$"},
{"blk", "rejang",
"mfg$l$"},
{"blk", "jamoexta hanguljamoextendeda",
"]hg$B"},
{"blk", "javanese",
"]ig$|%"},
{"blk", "myanmarextb myanmarextendedb",
"]lg$B"},
{"blk", "cham",
"]mg$|%"},
{"blk", "myanmarexta myanmarextendeda",
"]pg$B"},
{"blk", "taiviet",
"]qg$|%"},
{"blk", "meeteimayekext meeteimayekextensions",
"]tg$B"},
{"blk", "ethiopicexta ethiopicextendeda",
"]ug$l$"},
{"blk", "latinexte latinextendede",
"mvg$|$"},
{"blk", "cherokeesup cherokeesupplement",
"mxg$l%"},
{"blk", "meeteimayek",
"]{g$|$"},
{"blk", "hangul hangulsyllables",
"]]h$lz-"},
{"blk", "jamoextb hanguljamoextendedb",
"mzr$l%"},
{"blk", "highsurrogates",
"]]s$|>"},
{"blk", "highpusurrogates highprivateusesurrogates",
"]ys$|&"},
{"blk", "lowsurrogates",
"]]t$|B"},
{"blk", "pua privateusearea privateuse",
"]]u$|d)"},
{"blk", "cjkcompatideographs cjkcompatibilityideographs",
"]e{$|2"},
{"blk", "alphabeticpf alphabeticpresentationforms",
"]u{$l%"},
{"blk", "arabicpfa arabicpresentationformsa",
"mw{$l8"},
{"blk", "vs variationselectors",
"]m|$2"},
{"blk", "verticalforms",
"mm|$2"},
{"blk", "halfmarks combininghalfmarks",
"]n|$2"},
{"blk", "cjkcompatforms cjkcompatibilityforms",
"mn|$B"},
{"blk", "smallforms smallformvariants",
"mo|$B"},
{"blk", "arabicpfb arabicpresentationformsb",
"mp|$l'"},
{"blk", "halfandfullforms halfwidthandfullwidthforms",
"]u|$l*"},
{"blk", "specials",
"m||$2"},
{"blk", "linearbsyllabary",
"]]]%|&"},
{"blk", "linearbideograms",
"]a]%|&"},
{"blk", "aegeannumbers",
"]e]%|$"},
{"blk", "ancientgreeknumbers",
"]g]%l%"},
{"blk", "ancientsymbols",
"mi]%|$"},
{"blk", "phaistos phaistosdisc",
"mk]%l$"},
{"blk", "lycian",
"]q]%B"},
{"blk", "carian",
"]r]%|$"},
{"blk", "copticepactnumbers",
"]t]%B"},
{"blk", "olditalic",
"]u]%l$"},
{"blk", "gothic",
"mv]%B"},
{"blk", "oldpermic",
"mw]%l$"},
{"blk", "ugaritic",
"]y]%B"},
{"blk", "oldpersian",
"]z]%|$"},
{"blk", "deseret",
"]]^%l%"},
{"blk", "shavian",
"m_^%l$"},
{"blk", "osmanya",
"]a^%l$"},
{"blk", "osage",
"mb^%l%"},
{"blk", "elbasan",
"]e^%l$"},
{"blk", "caucasianalbanian",
"mf^%|$"},
{"blk", "vithkuqi",
"mh^%l%"},
{"blk", "lineara",
"]m^%|."},
{"blk", "latinextf latinextendedf",
"]y^%|$"},
{"blk", "cypriotsyllabary",
"]]_%|$"},
{"blk", "imperialaramaic",
"]__%B"},
{"blk", "palmyrene",
"]`_%B"},
{"blk", "nabataean",
"]a_%l$"},
{"blk", "hatran",
"]d_%B"},
{"blk", "phoenician",
"]e_%B"},
{"blk", "lydian",
"]f_%B"},
{"blk", "meroitichieroglyphs",
"]i_%B"},
{"blk", "meroiticcursive",
"]j_%|%"},
{"blk", "kharoshthi",
"]m_%|%"},
{"blk", "oldsoutharabian",
"]p_%B"},
{"blk", "oldnortharabian",
"]q_%B"},
{"blk", "manichaean",
"]s_%|$"},
{"blk", "avestan",
"]u_%|$"},
{"blk", "inscriptionalparthian",
"]w_%B"},
{"blk", "inscriptionalpahlavi",
"]x_%B"},
{"blk", "psalterpahlavi",
"]y_%l$"},
{"blk", "oldturkic",
"]]`%l%"},
{"blk", "oldhungarian",
"]a`%|&"},
{"blk", "hanifirohingya",
"]e`%|$"},
{"blk", "rumi ruminumeralsymbols",
"]p`%B"},
{"blk", "yezidi",
"]q`%|$"},
{"blk", "arabicextc arabicextendedc",
"]s`%|$"},
{"blk", "oldsogdian",
"]u`%l$"},
{"blk", "sogdian",
"mv`%|$"},
{"blk", "olduyghur",
"mx`%|$"},
{"blk", "chorasmian",
"mz`%l$"},
{"blk", "elymaic",
"]|`%B"},
{"blk", "brahmi",
"]]a%|&"},
{"blk", "kaithi",
"]aa%l%"},
{"blk", "sorasompeng",
"mca%l$"},
{"blk", "chakma",
"]ea%l%"},
{"blk", "mahajani",
"mga%l$"},
{"blk", "sharada",
"]ia%|%"},
{"blk", "sinhalaarchaicnumbers",
"]la%B"},
{"blk", "khojki",
"]ma%l%"},
{"blk", "multani",
"]qa%l$"},
{"blk", "khudawadi",
"mra%l%"},
{"blk", "grantha",
"]ua%|&"},
{"blk", "newa",
"]]b%|&"},
{"blk", "tirhuta",
"]ab%|%"},
{"blk", "siddham",
"]ib%|&"},
{"blk", "modi",
"]mb%|%"},
{"blk", "mongoliansup mongoliansupplement",
"]pb%B"},
{"blk", "takri",
"]qb%l%"},
{"blk", "ahom",
"]ub%l%"},
{"blk", "dogra",
"]]c%l%"},
{"blk", "warangciti",
"]bc%|%"},
{"blk", "divesakuru",
"]ec%|%"},
{"blk", "nandinagari",
"]jc%|%"},
{"blk", "zanabazarsquare",
"]mc%l%"},
{"blk", "soyombo",
"moc%|%"},
{"blk", "ucasexta unifiedcanadianaboriginalsyllabicsextendeda",
"mrc%2"},
{"blk", "paucinhau",
"]sc%|$"},
{"blk", "devanagariexta devanagariextendeda",
"]uc%|%"},
{"blk", "bhaiksuki",
"]]d%l&"},
{"blk", "marchen",
"m`d%l%"},
{"blk", "masaramgondi",
"]ed%|%"},
{"blk", "gunjalagondi",
"]hd%l%"},
{"blk", "makasar",
"]td%B"},
{"blk", "kawi",
"]ud%|%"},
{"blk", "lisusup lisusupplement",
"mzd%2"},
{"blk", "tamilsup tamilsupplement",
"]{d%|$"},
{"blk", "cuneiform",
"]]e%|B"},
{"blk", "cuneiformnumbers cuneiformnumbersandpunctuation",
"]]f%|&"},
{"blk", "earlydynasticcuneiform",
"]af%l)"},
{"blk", "cyprominoan",
"myh%l&"},
{"blk", "egyptianhieroglyphs",
"]]i%l^$"},
{"blk", "egyptianhieroglyphformatcontrols",
"m^j%l$"},
{"blk", "anatolianhieroglyphs",
"]]n%|6"},
{"blk", "bamumsup bamumsupplement",
"]]w%|4"},
{"blk", "mro",
"]ow%l$"},
{"blk", "tangsa",
"mpw%|%"},
{"blk", "bassavah",
"msw%l$"},
{"blk", "pahawhhmong",
"]uw%l'"},
{"blk", "medefaidrin",
"]ox%|%"},
{"blk", "miao",
"]ux%|'"},
{"blk", "ideographicsymbols ideographicsymbolsandpunctuation",
"]|x%B"},
{"blk", "tangut",
"]]y%||("},
{"blk", "tangutcomponents",
"]]_&|:"},
{"blk", "khitansmallscript",
"]u_&|2"},
{"blk", "tangutsup tangutsupplement",
"]e`&|&"},
{"blk", "kanaextb kanaextendedb",
"m|h&2"},
{"blk", "kanasup kanasupplement",
"]]i&|*"},
{"blk", "kanaexta kanaextendeda",
"]ei&l$"},
{"blk", "smallkanaext smallkanaextension",
"mfi&|$"},
{"blk", "nushu",
"mhi&l/"},
{"blk", "duployan",
"]]l&|'"},
{"blk", "shorthandformatcontrols",
"]bl&2"},
{"blk", "znamennymusic znamennymusicalnotation",
"]up&l)"},
{"blk", "byzantinemusic byzantinemusicalsymbols",
"]]q&|*"},
{"blk", "music musicalsymbols",
"]eq&|*"},
{"blk", "ancientgreekmusic ancientgreekmusicalnotation",
"]mq&l%"},
{"blk", "kaktoviknumerals",
"]sq&B"},
{"blk", "mayannumerals",
"]tq&B"},
{"blk", "taixuanjing taixuanjingsymbols",
"]uq&|%"},
{"blk", "countingrod countingrodnumerals",
"]xq&B"},
{"blk", "mathalphanum mathematicalalphanumericsymbols",
"]]r&|B"},
{"blk", "suttonsignwriting",
"]]s&l8"},
{"blk", "latinextg latinextendedg",
"]ut&|*"},
{"blk", "glagoliticsup glagoliticsupplement",
"]]u&l$"},
{"blk", "cyrillicextd cyrillicextendedd",
"m^u&|%"},
{"blk", "nyiakengpuachuehmong",
"]eu&l%"},
{"blk", "toto",
"mqu&l$"},
{"blk", "wancho",
"]su&|$"},
{"blk", "nagmundari",
"mcv&l$"},
{"blk", "ethiopicextb ethiopicextendedb",
"]|v&B"},
{"blk", "mendekikakui",
"]]w&|)"},
{"blk", "adlam",
"]ew&|%"},
{"blk", "indicsiyaqnumbers",
"m`x&l%"},
{"blk", "ottomansiyaqnumbers",
"]ex&l%"},
{"blk", "arabicmath arabicmathematicalalphabeticsymbols",
"]mx&|*"},
{"blk", "mahjong mahjongtiles",
"]]y&l$"},
{"blk", "domino dominotiles",
"m^y&l&"},
{"blk", "playingcards",
"]by&|%"},
{"blk", "enclosedalphanumsup enclosedalphanumericsupplement",
"]ey&|*"},
{"blk", "enclosedideographicsup enclosedideographicsupplement",
"]my&|*"},
{"blk", "miscpictographs miscellaneoussymbolsandpictographs",
"]uy&|:"},
{"blk", "emoticons",
"]mz&l%"},
{"blk", "ornamentaldingbats",
"moz&l$"},
{"blk", "transportandmap transportandmapsymbols",
"]qz&|&"},
{"blk", "alchemical alchemicalsymbols",
"]uz&|&"},
{"blk", "geometricshapesext geometricshapesextended",
"]yz&|&"},
{"blk", "suparrowsc supplementalarrowsc",
"]]{&|*"},
{"blk", "supsymbolsandpictographs supplementalsymbolsandpictographs",
"]e{&|*"},
{"blk", "chesssymbols",
"]m{&l&"},
{"blk", "symbolsandpictographsexta symbolsandpictographsextendeda",
"mp{&l'"},
{"blk", "symbolsforlegacycomputing",
"]u{&|*"},
{"blk", "cjkextb cjkunifiedideographsextensionb",
"]]]'|sf$"},
{"blk", "cjkextc cjkunifiedideographsextensionc",
"]uf(|^'"},
{"blk", "cjkextd cjkunifiedideographsextensiond",
"]wj(|)"},
{"blk", "cjkexte cjkunifiedideographsextensione",
"]^k(lq("},
{"blk", "cjkextf cjkunifiedideographsextensionf",
"mrp(|f*"},
{"blk", "cjkcompatideographssup cjkcompatibilityideographssupplement",
"]]{(|3"},
{"blk", "cjkextg cjkunifiedideographsextensiong",
"]]])lw'"},
{"blk", "cjkexth cjkunifiedideographsextensionh",
"mwa)|_'"},
{"blk", "tags",
"]]]\?|&"},
{"blk", "vssup variationselectorssupplement",
"]e]\?l*"},
{"blk", "suppuaa supplementaryprivateuseareaa",
"]]]A|||$"},
{"blk", "suppuab supplementaryprivateuseareab",
"]]]]$|||$"},
{"GCB", "pp prepend",
"]m$(u)#o$#^/$n%#i`$#lx]%#3#r*$yx$#%#v*#g%(z8#y0#"},
{"GCB", "cr",
"0#"},
{"GCB", "lf",
"-#"},
{"GCB", "cn control",
"#,%$%4]&]$1#lh$#ol'#z|$#&$<)o$2mqt$#n*.r^02^`_$&mc(*cqh;B^&|&n*lm&"},
{"GCB", "ex extend",
"];l&q+)e+i$%#%$%$%#f%-n$74#c&)&(&$%&a$#B=y%-x$+-#<&%+%%%'i$%z$*h$:%Bu$#%#(*(#').$A#x$#%#&&,#-#.$>#&$w$#($($&%'"
"#B$'#/$w$#('%$(#8$:(%#x$#%$%&,#+%.$B#y$#%#0#-#f$#'#u$#%%)%%&+$/$A#x$#&#&#'#)$+$/$@$w$$%#&&,#-#.$A#f%#(#&%%#,#o"
"%#&)0*`&#&+/)g%$\?#%#%#u$0%'%$)-%`$-#d&&%(%$&$=$(%4&1#&$*#3#]9%p@%A$B$B$^%$%),#&--#k$%%#s&$`$#t&%($-#*%y)$&#x$#"
"%)%#%#&**,&#n$Ao$&n$)%#)#f$+0$^$&&$%%v$#%$'#%%x$*&$v'%%/%)(#*#'$d)|$j3#a)]$||%%k'#^&Bh4(g&$rk@&%,^$$n%$n+#'#(#"
"=$)#u'$>41#d$*=-l$%n$#&&&$e$#a%(&$&$0#,#m$#q$#%%&$)$%#h$$,#l*#&#(#nv6#_:242l.${5#`*#s''dq$%%$)&f$%(#c(${4&a/$n"
"%%d%-o$&y&#t$1g$#&$.%o$&&$+#{$%b$'%*|$#0$r$+.&&#]&%&#%$*#&#{'#'*9$w$$%#%#:#2)''a)*&%%#;#o%#&(%#&#%$%$i*#&&*$%$"
"\?$s%*&#%$h&#%#&(%#c&%&&%'a++%$s*#.$%#(#n'&&$(#^$,f$(&&,#-(&%l$/%$t/)%(%#p%8&)%$%$x&('#%$%)%#f%$'#%#y-$/$r$')#%"
"#{d(#*1xq0'y$)v]$#]%&o%#vb6$_p'j$&9|3#%%(',*&)B&r'%yz$s$(n$,#2#:'%1ng$)%3&)%$%'b&#^()u.#{$&z2&^B)k&)nr%'^^`;|%"
"^'l*"},
{"GCB", "ri regionalindicator",
"cly&<"},
{"GCB", "sm spacingmark",
"`e%#u$#&%,&%$p$$y$$*$&$t$#x$%`%#x$%,#%$s$$z$#*$&$p&#%$'%%%r$%{$&{$$x$#%$%$&$%$e$#2$y$$)%%%s$$j%$*)7$]%#]'#h'$]"
"%#o(#-$=$j$#nq$#B#_'#+*%$x-&&%($%(^*$x$#%#9(o'#t$#%'%${$#B#($&#z$#&%%#'$n$*,$i(#9#iv_$$&#v%$p$2l'$m$#n$$($&%l&"
"$&$<#{'#&$)#k*$%$%$%#q]<#%#]'#k$%($q&#<$y$#n$%-$1#{%%'$%#h(%]$$y$#%&&$&%8$o)%,$'#i&$*#%$%#&#l*$*&&#o&%,$%#k&#%"
"$*#m&#c+%-#v*'%$(#&#%#l'%,&(#r%#A$|$#u/#2#h&#+#&#s)'($%#|-$0#n$$,$%#m]7s$f&$rh;#*#"},
{"GCB", "l",
"]e'|%^]c$\?"},
{"GCB", "v",
"]h'd%fmn$9"},
{"GCB", "t",
"ej't%ikn$m$"},
{"GCB", "lv",
"]]h$#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?"
"#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?"
"#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?"
"#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?"
"#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?"
"#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?"
"#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?"
"#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#\?#"},
{"GCB", "lvt",
"^]h$=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%"
"=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%"
"=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%"
"=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%"
"=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%"
"=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%"
"=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%"
"=%=%=%=%=%=%=%=%=%=%=%=%=%=%=%="},
{"GCB", "zwj",
"j]+#"},
{"", "wspace whitespace space",
",'6#b&#>#]l(#]i%-A$)#m$#^z&#"},
{"", "bidic bidicontrol",
"ym$#ol)$>'u$&"},
{"", "joinc joincontrol",
"i]+$"},
{"", "dash",
"j$#zg$#q$#_o&#c]$#g]%({$#e$#3#d/#b]&#&#]$$(#@#|0#7#m&#nip$$c$#.#g(#]z&#"},
{"", "hyphen",
"j$#]'#zc$#yp'#g]%$cm&#a:#ehp$#g(#u%#"},
{"", "qmark quotationmark",
"_$#(#a'#3#zw**=$em&#g1&1%_np$&{(#(#x%$"},
{"", "term terminalpunctuation",
"^$#.#%#/$'#|<#,#_3#w$#f%#2#%%r(#i$-%#i*$t$1]$#c+$rd$$j(#((u,$s;*c;#z&%e%${'%'#e$&&$x,$`.&l($%%A$z('|$$z@$-%bl&"
"#1#(#.#%$'$j0$yd@$k+%a*'|.$t%$]&#u'%q'%]'#4$w*#bp7%%&g(#.#%#/$'#_%#&#x^$#n$#da$#e)#t,$v'(b%(w%&v@'j$&{()n&&]'%"
"_'$*#4$v%'j&#_0%0$d.&'1g&$w*%c3#%#y*$u%$($|/%k$#c7$h%$if$'wl4$c'#_%%.#p=$dm6#el*&"},
{"", "omath othermath",
"{%#o>%&#>$&$^^*#\?%/#^$&<$2$_%/(#'$('6#(#&,%#''*#'$&$%%%('&)'i%'&&%$%$%#%'&$($(4&$%#%)%#*$`,&f($%#<#5#{0$0+)')$"
"&$''2#%#&(<$w$#%#A&-$t-$]$,q/8]%&^$$a`r$#%#(#q)#%#_cr$q%%c%%$&#&$&&%.%#%)%]%%&&*%)%>%&%'%#')%p-&;%;%A%;%A%;%A%"
";%A%;%*&n$^m(&%=%$%#&#%,%&%#%#*#(#%#%#%%%$%#&#%#%#%#%#%$%#&&%)%&%&%#%,%3)%%'%3"},
{"", "hex hexdigit",
"m$,+(>(gr|$,+(>("},
{"", "ahex asciihexdigit",
"m$,+(>("},
{"", "oalpha otheralphabetic",
"b=#h60%#%$%$%#f%-n$/%)4#c&)(&&$(#a$#B2d&-c&$'+%%%&e(.')*6t$$&1%$)%.$A%x$)&$&$.#.$A%x$'($&$(#B$'#/%x$*%%%$9$:%("
"%x$)&$&$-$.$B#y$''%%%.#f$'w$)%%%%,$/$A%x$)%%%%,$/$3#0&x$)%%%%.#.$A%i%(%#%*6${$#&)6#a&#&(%$4#a(5--%`$l&.%#&&;&("
"%%%&)'&1.%#.&rp$$B$B$B$`%5z($`$#t&.(+|)'w$,&6h%$/%o$'n$1z$%B+&$w$-p$5n00_s$p$td%Br`A*`$$`.#,#;'v%$p$2%#w$#d$'@"
".k$&n$.c$#a%00#,$k$%p$#%%&$)#j$')#k**qv6#u_%'dq$%%$)&r;&a/$q-%s$0k$$/%k$+-#{$%b$.6$w$%n$/2$z%+&#*#&#{',;&x$)&$"
"&$.#.$o)/%%h&4k*)&)A$p%1%#h&-e&0_+/u*(%$&$'#%#l')&((#@,h$'%&6-l$0u/*%)q%8%0x&('#%$%%%#'#`%'%$%&z-&-$%#n$)'%l]7"
"#%s$+&{%$jb6#_x+)%3&)%$%'b&#ub%#f|$<*<*<"},
{"", "ideo ideographic",
"c]/$=+2%cA|j)^%|l7^e9j.&f&he@#\?t|(,rc$h$+e`,h/be6|sf$^$v^'*z)&^q(2mf*]^&z3`l$gw')|_'"},
{"", "dia diacritic",
"{%#%#e%#*#(#&$u2{'%*)(5$(#-${*'o)#u$3%=%#%$%#d'*($d'$($'%a%=y%-x$-`$$|&*g$,4>{$#4#'&@#h%#4#l&#4#l&#4#m$%z$#4#+"
"#u&#l&#4#l&#4#k&$4#z&#z&(%#i&#1'i%$\?#%#%#($`%%%$|$#n&#%$f$$('=)%#.$_9%r@$q(--#y-%w,*&#n$1&-f&#3#d$+t$$h'$^%(p%"
";(#*#&%p${$w%.c$-{0#%%/%1%1%1$nd&%{,#x2(g&&]&#ph@#0$%#@$p%$2^$d&%k&$h)#\?4w$&b$#]&#0#b$#s'%_%&q$#b&'-%^'$nv6#_;"
"2l+#%#m$#k$$a%#z:#]b$(%f$%+h<$y4(s1%d%-o$&^)#g$#f%$v&$|$#j%#-%f&$p($o%#4#<)''k)#'#y&$y*$|&#t&$q&#k+$`+$(#z'#q%"
"#6#o%#c0#`+#%$o%#mr(1xq0'y$)v_$3n%$||2&%)%$_u*j$&9^4%'(,*&)B&`q&z$`))u.#{$&^l$)k&%%%"},
{"", "ext extender",
"t(#v3$l>#w0#x=#n:#]'#ag%#v$#a6#l/#b%#gy'#i$'e&${%%tu>#tl$#`A#:#g'#j&#9$y`8#n]%$x{%#f6%mc$#gb7$za$$%#vg\?$d]%%"},
{"", "olower otherlowercase",
"g(#3#s2++$B'^&#r$#_i&#m^&{$1#`$a$o8#1#4/q)2n=<py$$|mA$p)#_'%'$`>&-#t]:#&%%f$%+s`s$z$"},
{"", "oupper otheruppercase",
"]h+2d=<^`p&<*<*<"},
{"", "nchar noncharactercodepoint",
"mk|$Bl3$|||$$|||$$|||$$|||$$|||$$|||$$|||$$|||$$|||$$|||$$|||$$|||$$|||$$|||$$|||$$|||$$"},
{"", "ogrext othergraphemeextend",
"{j%#<#d.#<#d&#<#h*#6$e&#<#u&#3#sg&#tc$#_^'$lxp$$|y'#<#v-#0#o*#^\?#r^k$#,'krh;|%"},
{"", "idsb idsbinaryoperator",
"m|.$&*"},
{"", "idst idstrinaryoperator",
"o|.$"},
{"", "radical",
"]q.<%u%0r)"},
{"", "uideo unifiedideograph",
"]]0|j)^%|l7lm9$%#%$.#%#%$&%tk^%|sf$^$v^'*z)&^q(2mf*]^(gw')|_'"},
{"", "odi otherdefaultignorablecodepoint",
"l=#mm&$qo$$mb%#|d'#ynp$#m%+e]]=#%@^&|&n*lm&"},
{"", "dep deprecated",
"f-#gf$#ae%#%#g^%$cc%(w8$tct>#"},
{"", "sd softdotted",
"f&$b)#w+#B#r$#8#^-#`&#%#ge)#q$#1#'#b'#{'#c0#t)$pv%#czf&$p$$p$$p$$p$$p$$p$$p$$p$$p$$p$$p$$p$$da%#o,$>#"},
{"", "loe logicalorderexception",
"]o&'y&'nt%%&#xda$$&#%$"},
{"", "oids otheridstart",
"ba)$oa%#9#jx&$"},
{"", "oidc otheridcontinue",
"t(#m9#_|&+fp$#"},
{"", "sterm sentenceterminal",
"^$#0#4#gg$#q'%r(#i$%t*#{$#%#'$c,$bt$$t;#($c;#d)$j)#)#x,$`.&l($&$A$z($_%$z@$-%bl&#1#:$k0#zd@#l+$a*#'#|.$t%$]&#v"
"'$q'%n'$w*#dp7#'$g(#0#4#_%#rt%${d$'j$&{($s&&]'%_'$*#4$v%$%$j&#_0$s.$)1g&$w*%c3#%#y*$u%$b0$r8$h%$gv5$c'#_%$/#q="
"#dm6#fl*#"},
{"", "vs variationselector",
"h])%%#nlv$2nt]=l*"},
{"", "patws patternwhitespace",
",'6#b&#fy*$<$"},
{"", "patsyn patternsyntax",
"^$1.)>&%#>&`$)%#%$%#%$(#(#'#;#]$#vu*:,1&5%,o,l9^(r6Bh`$^3|&_/%(;3#kep$$c+$"},
{"", "pcm prependedconcatenationmark",
"]m$(u)#o$#^/$n%#x{^%#3#"},
{"", "ri regionalindicator",
"cly&<"},
{"", "math",
"h$#4%]$#A#%#k$#(#c$#]$#v9%&#>$&%m3%km)#\?%/#'#1#2&9'/'_%/(#'$('6#(#&,%#&(*#'$&$%%%('0%#b%:%(%$($(B%#*$2h+,&8$x%"
"#B=%#<#/){0$0,((($&$''2#%#&(/*)$w$#%#A&-%n-|$^+|2n$7&(z{p$#u<(%#`(#4%A#%#A#%#a'#*&q]r$q%%c%%$&#&$&&%.%#%)%]%%&"
"&*%)%>%&%'%#')%p-&`,&n$^m(&%=%$%#&#%,%&%#%#*#(#%#%#%%%$%#&#%#%#%#%#%$%#&&%)%&%&%#%,%3)%%'%3r$$"},
{"", "alpha alphabetic",
"^%<*<m$#.#(#)9%A%f1(.2'+#%#t%#h$'%$&&%#*#%%%#%6%o%%g',b(%b$&#*e$e$0%#%$%$%#,=(&A-)t$%)2b&%*(*(%.%&#4l$1a&<]$-$"
"(#):&57;+-):%(5f$..')*h%%2%%(115%*&$&8%)%#'&'*&$&$%#,#($%'0$.#(%%(($&8%)%$%$%$('($&$(#+&%#5(/%%+%%%8%)%$%''+%%"
"%$'#3&9&(%%*&$&8%)%$%''*&$&$-$($%'1#4$%('%%&'$%#%$'$'%'.(''%%%'#*#f$/%%%9%2'*%%%%,$%%&#&&@&%*%%%9%,%''*%%%%,$*"
"$%&1%0/%%%e$&*%%%%%#)&+':(%%%4':%+%#&),(%#%*6$1v$))*#q$$%#%'%:%#%5%%&'%#*#2&^$#]%*%`$(5(2%`$a%s$%#&'4|$.&&b$%#"
")#&g$%i-%&&)%#%&&e$%&&]$%&&)%#%&&1%u$%&&_%c$24r%&('h6&3%<)g%'-+6/7060/%%%$0p$&52#(#a%u%+g$)b%.A%.(+;@&'/h$(<t$"
">({$&6p$#;$/%o$p$%1%*q$f$&&.h$%-2s$:%.`$&++g$&%g$&%(%$'#)|(e$0/r+&(&b$&(&*%#%#%#%A&q$%)%#'%%)'&&((/)%%)r&#1#4/"
"c&#(#&,%#''*#%#%#%&%-&&)'(#5e$k<p$tu$a**&'$0b$%#)#&t$+#49-)%)%)%)%)%)%)%)%Bm$#s1%=++'&'(r%*%%v%%&)g$%z%5Bn$2^3"
"|j)^%iq8a%j$&i+'2.$8k$)*'m&e$+&c&&|$)$%#%'<6%]$<p$0`%%#j$('#%%.]$)_$1\?'o$%.3#42.'%s$-069'a%%#%#<%&2&&/(&(&(-)%"
")%g$%0*w&9`z-09(m$be+j.&f&d$)0').%/%'%#%$%$%h&_$g.6|$&r$f$.r&'%c'b$<*</u%'(&(&(&%a$.%<%5%$%1&0`$w&c%q$i+\?'m$m$"
"B1@)g$)@&`$(*%'h$z'6`$(`$(d$,p$0-%1%)%$%-%1%)%$a%s,-8.*<(%f$%+c%(&#%h$%$'#&9.9-A_%5%$.8.<d%t$*$^%&%$)*%%%\?h$\?'"
"\?a$*%>\?r$.8.514l&e%u$o$1o$1d$v-f$%$'$l%\?.#,8h$4l$7\?9-b%i$'.u$-#1;;o$5&,_$'#-|$%&-$.#%#a$4%^$&#*&|$)%#%&%1%,+u$"
";&%*&$&8%)%$%''*&$&$'#*#))z'^%%%%&8%B^%&$%#v(r$&)=(`${$%#'#y$r$&#e%=&09)w(u$e&|$]$*&#&*%$%@%$&$&&{%*&j$&(%#%$\?"
"o$&,5d%)#6e%e++%i$%)%#o$@&8%0g%)%$%h$'#%$%%%#&$<(%$%a$%$%&%#e-9-3%e$'%m&#m%v\?d&k&5`)jo%]&3l^$5(wz&c5wj+u4+A5k%"
"5@6l$4&]$7)5n8|$^'g%(u$+3^%$%#0$2t|(,rc$h$+et+&%)%$%_,3#A%&#2&,h/be%g&)/'++,(#_x(q%%c%%$&#&$&&%.%#%)%]%%&&*%)%"
">%&%'%#')%p-&;%;%A%;%A%;%A%;%A%;%*rv$A*(s))%3&)%$%')z$_$#n&i$.)4#_-@6h$b2>r:)%&%$%1%a)y$`%'#'#rb$&%=%$%#&#%,%&"
"%#%#*#(#%#%#%%%$%#&#%#%#%#%#%$%#&&%)%&%&%#%,%3)%%'%3r6<*<*<tp&|sf$^$v^'*z)&^q(2mf*]^&z3`l$gw')|_'"},
{"", "lower lowercase",
"^&<m$#.#(#b$:%*%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%$%#%#%#%#%#%#%#%$%#%#%#%#%#%#%#%#%#%#%#%"
"#%#%#%#%#%#%#%#%#%#%#%#&#%#%%&#%#&#'$(#&#'%&#&#%#%#&#%$%#&#'#%#&$&%*#&#&#%#%#%#%#%#%#%#%$%#%#%#%#%#%#%#%#%$&#%"
"#'#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%)&#&$%#(#%#%#%#%a%%`$+$B'^&#i$#%#'#&&6#\?_$%$'%%#%#"
"%#%#%#%#%#%#%#%#%#%'%#&#&$q$l$%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#-#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#"
"%#%#%#%#&#%#%#%#%#%#%$%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#"
"%#%#%#%#n$e$ew%g$%&v:(`a%+u&|(_%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%"
"#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%+%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%"
"#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%+,(.*,*,(.*,*,0&*,*,*,'%$*#'%%$,&&$,*.%%$w&#1#4/k&#'"
"$'#\?#(#(#&$,&(#_$2(#i=<dw$l$%#'$%#%#%#(#%$%*'#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#"
"%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%$+#%#(#0b$%#)#qeA#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#7#%#%#%#%#%#%#%"
"#%#%#%#%#%#%%c'#%#%#%#%#%#%%%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%,%#%#&#%#%#%#%#(#%#&#"
"%%%#%#%#%#%#%#%#%#%#%#)#)#%#%#%#%#%#%#%#(#%#*#%#%#%#%#<%%#%%s<g$%0*l%^w6)0'g^$<kc$d$f'`$y'-%1%)%$a1#&%%f$%+ce$"
"o$k{%B^i8Bxi<<>)%4><>&%#%)%-><><><><><><><><>>@;%(>;%(>;%(>;%(>;%(%#rv$,%6*(c+z$rb%^$"},
{"", "upper uppercase",
"^%<c&9%)_$#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#&#%#%#%#%#%#%#%#&#%#%#%#%#%#%#%#%#%#%#%#%#%#%"
"#%#%#%#%#%#%#%#%#%$%#%#'$%#%$%%&&%$%%'$%$%#%#%$%#&#%$%%%#%$'#+#&#&#&#%#%#%#%#%#%#%#&#%#%#%#%#%#%#%#%#&#&#%%%#%"
"#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#+$%$&#%&%#%#%#%#_,#%#'#,#*#%%%#%$%3%+a$#&%'#%#%#%#%#%#%"
"#%#%#%#%#%#)#&#%$&o$n$#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#-#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%"
"$%#%#%#%#%#%#&#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#&"
"b$gw%b$%#)#p9r%xa%g$&%^-#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%"
"#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#-#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%"
"#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#-*,(.*,*,(/#%#%#%#,*f%&0&0&0'/&d+#(#'%&%&#''*#%#%#%&&&.$)#>"
"27#p<<nv$l$n$#%%&#%#%#%&%#&#,%%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#"
"%#%#%#%#%#%#%#%#%#,#%#(#kgA#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#7#%#%#%#%#%#%#%#%#%#%#%#%#%#e'#%#%#%#%"
"#%#%#'#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#.#%#%$%#%#%#%#(#%#&#%#'#%#%#%#%#%#%#%#%#%#%"
"'%'%#%#%#%#%#%#%#%&%#*#)#%#@#iv8<cc$d$f'`$z'-%1%)%$ht$o$k|%B^i8B^j<<><><>#%$&#&$&&%*><>$%&&*%)\?$%&%'%#')\?<><><"
"><><><B;_$;_$;_$;_$;_$#sf'^$l]%<*<*<"},
{"", "cased",
"^%<*<m$#.#(#)9%A%_)%&(l)%`$+$B'^&#h$&&$&&%#*#%%%#%6%o%%g',b(%b$-e$uu%b$%#)#&g$%&^8r%&(`a%++g$&%^%|(^%r+&(&b$&("
"&*%#%#%#%A&q$%)%#'%%)'&&((/)%%)r&#1#4/c&#(#&,%#''*#%#%#%&%((#&&)'(#5B'$o<p$tu$a**&'$0b$%#)#peAj$6@b'b&'&%w$)$%"
"#%'<'%%s<g$%0*l%^w6)0'g]$<*<cb$l%^&`$(`$r&-%1%)%$%-%1%)%$a1#&%%f$%+cc$o$1o$kz%|$^h8|$^i<q%%c%%$&#&$&&%.%#%)%]%"
"%&&*%)%>%&%'%#')%p-&;%;%A%;%A%;%A%;%A%;%*rv$,%6*(c+z$pa%`%j|$<*<*<"},
{"", "ci caseignorable",
"d$#*#/#a$#%#e%#(#%#(#&$u2|(($(#-$%#y*)m)#)#o$i$%#%$%$%#j$#/(.-%#a$#.74#c&*%,%&_$#%#B=y%-x$-(#&#<:i$%j$#+$**g$v"
"$u$#%#(*(#').$1#3#x$#(&,#8$>#&$w$#($($&%'#B$'#/$w$#('%$(#8$:(%#x$#&#%&,#+$/$B#{$#0#p$#'#u$#%%)%%&+$/$A#x$#&#*#"
")$8$@$w$$(&,#8$A#f%#+%%#x%#&)/+`&#&+-#%)g%$\?#%#%#u$0%'%$)-%`$-#d&&%(%$&$=$(%4&1#&$*#3#|%#^6%p@%A$B$B$^%$%),#&-"
"'#)#k$'q$#_%$`$#t&%($-#*%y)$&#x$#%)%#%#&**,&#e$#,Ao$&n$#%'%#)#f$+0$^$&&$%%v$#%$'#%%x$*&$^%(p%%%/%)(#*#'$p${$1#"
"`$a&{0#%%/%1%1%1$0',$.#&#&'o$'%,%#1#4/q$]$iy%$o&%{&#3#^&Bm$#s1#b$&'')#{%({%%tu>#`d$(l+#`&&%,%#@&n%$2^$l%#;%e&%"
"'$,#'#(#=$)#u'$>41#d$*=-l$%n$#&&&$5#9$`%(&$&$0#,#a$#/#q$#%%&$)$%#\?#2$)$%#b&'-%w&#&#(#nv6#q'3{42'#02`$#&#g(#+#*"
"#/#a$#%#m$#k$$a%#9%_3#`*#s''c]$(%f$%+d5%%$)&f$%(#c(${4&a/$n%%d%-o$&y&#t$1g$#&$.%o$&&$&#(#.#p$%b$'%*|$#0$r$+.&&"
"#]&%&#%$*#&#{'#'*9$w$$'#c$)''a)*&%%#;#r%(%#($%$l*&*$%$\?$s%*&#%$h&#%#&(%#c&%&&%'a++%$^+$%#(#n'&&$(#^$,f$(&&,#-("
"&%l$/%$t/)%(%#p%8&)%$%$x&('#%$%)%#f%$'#%#y-$/$r$')#%#kd(3*1xq0'y$)-&i]$#]%3^%$%$i]3&%)%$|a&$%&zo'j$&9^4%-2&)B&"
"r'%yz$s$(n$,#2#:'%1ng$)%3&)%$%')z$_$#^(0n.#{$&y2'^B)k&*mr%'_]`;#B|%^'l*"},
{"", "cwl changeswhenlowercased",
"^%<c&9%)_$#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#&#%#%#%#%#%#%#%#&#%#%#%#%#%#%#%#%#%#%#%#%#%#%"
"#%#%#%#%#%#%#%#%#%$%#%#'$%#%$%%&&%$%%'$%$%#%#%$%#&#%$%%%#%$'#+$%$%$%#%#%#%#%#%#%#%#&#%#%#%#%#%#%#%#%#&$%#%%%#%"
"#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#+$%$&#%&%#%#%#%#_,#%#'#,#*#%%%#%$%3%+a$#,#%#%#%#%#%#%#%"
"#%#%#%#%#)#&#%$&o$n$#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#-#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%$%"
"#%#%#%#%#%#&#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#&b$"
"gw%b$%#)#p9r%xa%g$&%^-#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%"
"#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#-#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%"
"#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#-*,(.*,*,(/#%#%#%#,*<*,*,*,'/'/&0'/'g,#'$*#k$27#p<<nv$l$n$#%%"
"&#%#%#%&%#&#,%%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#"
"%#,#%#(#kgA#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#7#%#%#%#%#%#%#%#%#%#%#%#%#%#e'#%#%#%#%#%#%#'#%#%#%#%#%"
"#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#.#%#%$%#%#%#%#(#%#&#%#'#%#%#%#%#%#%#%#%#%#%'%'%#%#%#%#%#%#%"
"#%&%#*#)#%#@#iv8<cc$d$f'`$z'-%1%)%$ht$o$k|%B^i8B^rA^$"},
{"", "cwu changeswhenuppercased",
"^&<x$#g$:%*%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#&#%#%#%#%#%#%#%$%#%#%#%#%#%#%#%#%#%#%#%#%#%"
"#%#%#%#%#%#%#%#%#%#&#%#%%&#%#&#'#)#&#'$'#&#%#%#&#(#&#'#%#&#'#%#)$%$%$%#%#%#%#%#%#%#%$%#%#%#%#%#%#%#%#%$%$%#'#%"
"#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#'#%#%#%#%#%#%#%#%#,#&$%#(#%#%#%#%(%$%#%$'$%#%$%'&#%$&#+#&#%$'()#.$d(#i$#%"
"#'#'%6#\?_$%$'%%#%#%#%#%#%#%#%#%#%#%#%'%#&#&#r$l$%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#-#%#%#%#%#%#%#%#%#%#%#%#%#%#"
"%#%#%#%#%#%#%#%#%#%#%#%#%#&#%#%#%#%#%#%$%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#"
"%#%#%#%#%#%#%#%#%#%#%#%#%#o$c$fw%g$&%v:(`a%+n*#'#4#p&#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#"
"%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%))#%#%#%#%#%#%#%#%#"
"%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%+,(.*,*,(.*,*,0&q$%$(#%#'%%$(#'&&"
"$,*.%%$(#o-#_$2(#i=<dw$l$%#'$%#%#%#*#&#.#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%"
"#%#%#%#%#%#%#%#%#%#%#%#%#%#%#,#%#(#0b$%#)#qeA#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#7#%#%#%#%#%#%#%#%#%#"
"%#%#%#%#e'#%#%#%#%#%#%#'#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#.#%#&#%#%#%#%#(#(#%$&#%#%"
"#%#%#%#%#%#%#%#/#%#%#%#%#%#%#%#(#%#*#)#%#@#z=#@l%^w6)0'g^$<kc$d$f'`$y'-%1%)%$au$o$k{%B^i8B`rA^$"},
{"", "cwt changeswhentitlecased",
"^&<x$#g$:%*%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#&#%#%#%#%#%#%#%$%#%#%#%#%#%#%#%#%#%#%#%#%#%"
"#%#%#%#%#%#%#%#%#%#&#%#%%&#%#&#'#)#&#'$'#&#%#%#&#(#&#'#%#&#'#%#(#%$%$%#%#%#%#%#%#%#%#%$%#%#%#%#%#%#%#%#%%%#%#'"
"#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#'#%#%#%#%#%#%#%#%#,#&$%#(#%#%#%#%(%$%#%$'$%#%$%'&#%$&#+#&#%$'()#.$d(#i$"
"#%#'#'%6#\?_$%$'%%#%#%#%#%#%#%#%#%#%#%#%'%#&#&#r$l$%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#-#%#%#%#%#%#%#%#%#%#%#%#%#"
"%#%#%#%#%#%#%#%#%#%#%#%#%#%#&#%#%#%#%#%#%$%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#"
"%#%#%#%#%#%#%#%#%#%#%#%#%#%#o$c$np&(`a%+n*#'#4#p&#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#"
"%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%))#%#%#%#%#%#%#%#%#%#%#"
"%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%+,(.*,*,(.*,*,0&*,*,*,'%$*#'%%$,&&$,*"
".%%$t-#_$2(#i=<dw$l$%#'$%#%#%#*#&#.#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#"
"%#%#%#%#%#%#%#%#%#%#%#%#,#%#(#0b$%#)#qeA#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#7#%#%#%#%#%#%#%#%#%#%#%#%"
"#%#e'#%#%#%#%#%#%#'#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#.#%#&#%#%#%#%#(#(#%$&#%#%#%#%#"
"%#%#%#%#%#/#%#%#%#%#%#%#%#(#%#*#)#%#@#z=#@l%^w6)0'g^$<kc$d$f'`$y'-%1%)%$au$o$k{%B^i8B`rA^$"},
{"", "cwcf changeswhencasefolded",
"^%<x%#.9%*^$#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#&#%#%#%#%#%#%#%#%$%#%#%#%#%#%#%#%#%#%#%#%#%"
"#%#%#%#%#%#%#%#%#%#%$%#%#%#%$%#%$%%&&%$%%'$%$%#%#%$%#&#%$%%%#%$'#+$%$%$%#%#%#%#%#%#%#%#&#%#%#%#%#%#%#%#%#&$%#%"
"%%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#+$%$&#%&%#%#%#%#t*#h$#%#'#,#*#%%%#%$%3%+:#0%'$%#%#%"
"#%#%#%#%#%#%#%#%#%#%$&$%#%$&o$n$#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#-#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%"
"#%#%#%#%#%$%#%#%#%#%#%#&#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%"
"#%#%#%#%#&b$n$#vu%b$%#)#h<(`a%++g$&%^-#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%"
"#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#)$&#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%"
"#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#-*,(.*,*,(/#%#%#%#,*4l$&%&()%&(/&0')%&(g,#'"
"$*#k$27#p<<nv$l$n$#%%&#%#%#%&%#&#,%%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%"
"#%#%#%#%#%#%#%#%#%#%#%#,#%#(#kgA#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#7#%#%#%#%#%#%#%#%#%#%#%#%#%#e'#%#"
"%#%#%#%#%#'#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#%#.#%#%$%#%#%#%#(#%#&#%#'#%#%#%#%#%#%#%#"
"%#%#%'%'%#%#%#%#%#%#%#%&%#*#)#%#@#x>l%^w6)0'g]$<cc$d$f'`$z'-%1%)%$ht$o$k|%B^i8B^rA^$"},
{"", "cwcm changeswhencasemapped",
"^%<*<x$#.9%A%|$%p%%/%0&0&$%#(y%%4*=%$%#%$'$%#%$%'&#%$&#+#&#%$'()#.$d(#h$&&$'%%#*#%%%#%6%k$']$%'%a',b(%b$.c$vu%"
"b$%#)#&g$&%^8r%&(`a%++g$&%w(#'#4#o&x'&#%r&&(&b$&(&*%#%#%#%A&q$%)%#'%%)'&&((/)%%)g,#'$*#\?#5B'$o<p$tu$m&%$%$+b&+"
"&'$0b$%#)#peAj$6>d'0&z$-1'%&'%;%=)$(&\?$z=#@l%^w6)0'g]$<*<cb$l%^&`$(`$r&-%1%)%$%-%1%)%$as$o$1o$kz%|$^h8|$^qA`%"},
{"", "ids idstart",
"^%<*<m$#.#(#)9%A%f1(.2'+#%#_''%$&&%#*#%%%#%6%o%%g',b(%b$&#*e$e%=(&k$g$a$$%_&%#3$+$.%&#4#%@Au%/#<]$-$(#)8(#-#'#"
";;+-):%(5f$x$r$'#6#+,32(*&$&8%)%#'&'#4#1$%%2$.#,(($&8%)%$%$%$]$&%#7%4+%%%8%)%$%''#6#3$;#/*&$&8%)%$%''#B$%%3#5#"
"%('%%&'$%#%$'$'%'.:#r$*%%%9%2'#>%&#&$B#(*%%%9%,%''#]$$%$3$5+%%%e$&#4#)%,%<()4':%+%#&)x$l$%$0)x$$%#%'%:%#%,%$-#"
"&'%#9&^$#]%*%`$\?'q&g$8#4((&'#'$+%(/0#5b$%#)#&g$%i-%&&)%#%&&e$%&&]$%&&)%#%&&1%u$%&&_%c$24r%&('h6&3%<)g%'-+41524"
"2/%%3p$a$#(#a%u%+e$%#)b%.Ao$@&'/h$(<t$9-q$p%#{%k$5*t$@1$.h$>`$g$%.`$&++g$&%g$&%(%$'#)|(^%r+&(&b$&(&*%#%#%#%A&q"
"$%)%#'%%)'&&((/)%%)r&#1#4/c&#(#&,%#&(*#%#%#%2&&)'(#5e$up%a**&'$0b$%#)#&t$+#49-)%)%)%)%)%)%)%)d4%=++'&'(r%('%v%"
"%&)g$%z%5Bn$2^3|j)^%iq8a%j$&i+'2.$8k$4A&l%e$+&c&&|$)$%#%'<2%%%&%9Ap$2n$|$('#%$/>.9=\?+k$@#4'%,.'%e$;%%*89'#'n$%"
"#'$&'&#%#<%&-+%0(&(&(-)%)%g$%0*o&A`z-09(m$be+j.&f&d$)0')#%,%/%'%#%$%$%h&_$g.6|$&r$f$.r&'%c'b$<*</u%'(&(&(&%a$."
"%<%5%$%1&0`$w&c%q$i+\?'m$m$B1@)b$.@&`$(*%'h$z'6`$(`$(d$,p$0-%1%)%$%-%1%)%$a%s,-8.*<(%f$%+c%(&#%h$%$'#&9.9-A_%5%"
"$.8.<d%t$*$^%#3&%%%\?h$\?'\?a$*%>\?r$.8.514l&e%u$o$1o$1`$z-f$*$l%\?.#,8h$4l$7\?90q$w$$&#1i$^$;>`$A#&#,_$'#0l$2&9#%#a"
"$4%;7$]%)%#%&%1%,+k$d$*&$&8%)%$%''#6#0'|'q$6&8%Bl$8$%#v(k$g$&b$l$8#y$g$1#e%=c$)w(h$r&|$]$*&#&*%$%:3#%#|%*&c$4#"
"%#@#.d$+#9#/j$7#6e%e++%a$5#o$@n&)%$%b$9#=(%$%B2#e-53#%/%^$z&#m%v\?d&k&5`)jo%]&3l^$5(wz&c5wj+u4+A5k%5@6l$4&]$7)5"
"n8|$^'g%)#`%/^%$%#@t|(,rc$h$+et+&%)%$%_,3#A%&#2&,h/be%g&)/'++,dx(q%%c%%$&#&$&&%.%#%)%]%%&&*%)%>%&%'%#')%p-&;%;"
"%A%;%A%;%A%;%A%;%*rv$A*(c+z$p'i$.)4#_-@6h$b2>r:)%&%$%1%a)y$`%+#rb$&%=%$%#&#%,%&%#%#*#(#%#%#%%%$%#&#%#%#%#%#%$%"
"#&&%)%&%&%#%,%3)%%'%3bg'|sf$^$v^'*z)&^q(2mf*]^&z3`l$gw')|_'"},
{"", "idc idcontinue",
"m$,+<(#%<m$#.#%#&#)9%A%f1(.2'+#%#5q&%$&&%#*'%#%6%o%%g'%'&b(%b$&#*e$,i$%#%$%$%#,=(&A-)f%(b&%*&,%5&#4w$&a&2r$(#&"
"#&j$6>(-):%(-f%%]'&,%5%*&$&8%)%#'&&+&$&&,#($%'&..#%#&%%(($&8%)%$%$%$&#%'($&%'#+&%#+2/%%+%%%8%)%$%'&,%%%%&#3&&,"
"-)%%%*&$&8%)%$%'&+&$&%+%($%'&,%#4$%('%%&'$%#%$'$'%'.(''%%&&#*#2,4/%%%9%2&+%%%&+$%%&#&&&,4&%*%%%9%,%'&+%%%&+$*$"
"%&&,%%0/%%%o$%%%')&+'&,.(%%%4':%+%#&)'#((%#%**,&$1v$)1%,e$$%#%'%:%#%9&'%#%)%,&&^$#;$*,/#%#%#(,%`$(6%4%`$-#w$f%"
"*j%&b$%#)#&g$%i-%&&)%#%&&e$%&&]$%&&)%#%&&1%u$%&&_%&%-+224r%&('h6&3%<)g%'-+8-8/60/%%%$0p%'#($&,_$%%-*u%+g$)b%.A"
"%.(..d$&'/h$(<*-c$>({$%\?&-*,1#,0%2o$i%',5+0p&0t$,,'m$&++g$&%4%%c$)r3&(&b$&(&*%#%#%#%A&q$%)%#'%%)'&&((/)%%)`%$7"
"#@#1#4/q$/(#'.5#(#&,%#&(*#%#%#%2&&)'(#5e$up%a**+0b$%#)#&t$+#3:-)%)%)%)%)%)%)%)%Bc3%=1%'&'(r%&)%v%%&)g$%z%5Bn$2"
"^3|j)^%iq8a%j$&i+'>8l$(,%o&c$+&c&&|$)$%#%'<r$(#7p$0b%.,*:'#%m$&`$0\?']%2-*A%s$-0&,*9'e%<%&2&'.(&(&(-)%)%g$%0*w&"
"%$&,*`z-09(m$be+j.&f&d$)0').%/%'%#%$%$%h&_$g.6|$&r$f$.(242'$<%^$'%c'7,+<(#%</u%'(&(&(&%a$.%<%5%$%1&0`$w&c%q$f'"
"#`'\?'m$3#]$B1@)g$)@&`$(*%'h$z'&,*`$(`$(d$,p$0-%1%)%$%-%1%)%$a%s,-8.*<(%f$%+c%(&#%h$%$'#&9.9-A_%5%$.8.<d%t$*$^%"
"&%$)*%%%\?&%(#^$\?'\?a$*%@=r$.8.514l&e%u$o$1o$1d$,,d-f$%$'$i%B.#,]$]$8h$7\?9-c%]$2-x$+#1;+,*q$%,(&,`$&#-a%(&%/%#a$"
"4%a$*&|$)%#%&%1%,+w$),*&%*&$&8%)%$%'%,&$&%&#*#))&)''i'g%),(&Bb%%#,,d(r$&+;(`$]%'#/,d$u$+,t$=&1(,*)w(w$c&f%9*&#"
"&*%$%@%$&+0,d%*&j$&*%$\?{$,#,f%'#6e%e++%i$%+3,<@&8%0g%)%$%h$'#%$%+,,*(%$%a$%$%(+,t,9-3%e$''1,t%#m%v\?d&k&5`)jo%]"
"&3l^$48hz&c5wj+u4+A%,*k%%,*@&'/s$-&0,-7)5n8|$^'g%(u$+3^%$%$/$2t|(,rc$h$+et+&%)%$%_,3#A%&#2&,h/be%g&)/'++,'$_p'"
"j$&9|3''(,*&)B&r'%y0q%%c%%$&#&$&&%.%#%)%]%%&&*%)%>%&%'%#')%p-&;%;%A%;%A%;%A%;%A%;%*&n$^3s$(n$,#2#:'%1n_$A*(s))"
"%3&)%$%')z$_$#n&i$'0&,(#_-A5v$t1f$d:)%&%$%1%a)/)g$h%(,db$&%=%$%#&#%,%&%#%#*#(#%#%#%%%$%#&#%#%#%#%#%$%#&&%)%&%&"
"%#%,%3)%%'%3rf&,d]$|sf$^$v^'*z)&^q(2mf*]^&z3`l$gw')|_'ngt8l*"},
{"", "xids xidstart",
"^%<*<m$#.#(#)9%A%f1(.2'+#%#_''%$'%%#*#%%%#%6%o%%g',b(%b$&#*e$e%=(&k$g$a$$%_&%#3$+$.%&#4#%@Au%/#<]$-$(#)8(#-#'#"
";;+-):%(5f$x$r$'#6#+,32(*&$&8%)%#'&'#4#1$%%2$.#,(($&8%)%$%$%$]$&%#7%4+%%%8%)%$%''#6#3$;#/*&$&8%)%$%''#B$%%3#5#"
"%('%%&'$%#%$'$'%'.:#r$*%%%9%2'#>%&#&$B#(*%%%9%,%''#]$$%$3$5+%%%e$&#4#)%,%<()4':%+%#&)x$l$%#1)x$$%#%'%:%#%,%#.#"
"&'%#9&^$#]%*%`$\?'q&g$8#4((&'#'$+%(/0#5b$%#)#&g$%i-%&&)%#%&&e$%&&]$%&&)%#%&&1%u$%&&_%c$24r%&('h6&3%<)g%'-+41524"
"2/%%3p$a$#(#a%u%+e$%#)b%.Ao$@&'/h$(<t$9-q$p%#{%k$5*t$@1$.h$>`$g$%.`$&++g$&%g$&%(%$'#)|(^%r+&(&b$&(&*%#%#%#%A&q"
"$%)%#'%%)'&&((/)%%)r&#1#4/c&#(#&,%#&(*#%#%#%2&&)'(#5e$up%a**&'$0b$%#)#&t$+#49-)%)%)%)%)%)%)%)d4%=++'&'(r%*%%v%"
"%&)g$%z%5Bn$2^3|j)^%iq8a%j$&i+'2.$8k$4A&l%e$+&c&&|$)$%#%'<2%%%&%9Ap$2n$|$('#%$/>.9=\?+k$@#4'%,.'%e$;%%*89'#'n$%"
"#'$&'&#%#<%&-+%0(&(&(-)%)%g$%0*o&A`z-09(m$be+j.&f&d$)0')#%,%/%'%#%$%$%h&_$g'*v)6|$&r$f$,u&#%#'#%#%#%#%z&b$<*</"
"t$&A'(&(&(&%a$.%<%5%$%1&0`$w&c%q$i+\?'m$m$B1@)b$.@&`$(*%'h$z'6`$(`$(d$,p$0-%1%)%$%-%1%)%$a%s,-8.*<(%f$%+c%(&#%h"
"$%$'#&9.9-A_%5%$.8.<d%t$*$^%#3&%%%\?h$\?'\?a$*%>\?r$.8.514l&e%u$o$1o$1`$z-f$*$l%\?.#,8h$4l$7\?90q$w$$&#1i$^$;>`$A#&#"
",_$'#0l$2&9#%#a$4%;7$]%)%#%&%1%,+k$d$*&$&8%)%$%''#6#0'|'q$6&8%Bl$8$%#v(k$g$&b$l$8#y$g$1#e%=c$)w(h$r&|$]$*&#&*%"
"$%:3#%#|%*&c$4#%#@#.d$+#9#/j$7#6e%e++%a$5#o$@n&)%$%b$9#=(%$%B2#e-53#%/%^$z&#m%v\?d&k&5`)jo%]&3l^$5(wz&c5wj+u4+A"
"5k%5@6l$4&]$7)5n8|$^'g%)#`%/^%$%#@t|(,rc$h$+et+&%)%$%_,3#A%&#2&,h/be%g&)/'++,dx(q%%c%%$&#&$&&%.%#%)%]%%&&*%)%>"
"%&%'%#')%p-&;%;%A%;%A%;%A%;%A%;%*rv$A*(c+z$p'i$.)4#_-@6h$b2>r:)%&%$%1%a)y$`%+#rb$&%=%$%#&#%,%&%#%#*#(#%#%#%%%$"
"%#&#%#%#%#%#%$%#&&%)%&%&%#%,%3)%%'%3bg'|sf$^$v^'*z)&^q(2mf*]^&z3`l$gw')|_'"},
{"", "xidc xidcontinue",
"m$,+<(#%<m$#.#%#&#)9%A%f1(.2'+#%#5q&%$'%%#*'%#%6%o%%g'%'&b(%b$&#*e$,i$%#%$%$%#,=(&A-)f%(b&%*&,%5&#4w$&a&2r$(#&"
"#&j$6>(-):%(-f%%]'&,%5%*&$&8%)%#'&&+&$&&,#($%'&..#%#&%%(($&8%)%$%$%$&#%'($&%'#+&%#+2/%%+%%%8%)%$%'&,%%%%&#3&&,"
"-)%%%*&$&8%)%$%'&+&$&%+%($%'&,%#4$%('%%&'$%#%$'$'%'.(''%%&&#*#2,4/%%%9%2&+%%%&+$%%&#&&&,4&%*%%%9%,%'&+%%%&+$*$"
"%&&,%%0/%%%o$%%%')&+'&,.(%%%4':%+%#&)'#((%#%**,&$1v$)1%,e$$%#%'%:%#%9&'%#%)%,&&^$#;$*,/#%#%#(,%`$(6%4%`$-#w$f%"
"*j%&b$%#)#&g$%i-%&&)%#%&&e$%&&]$%&&)%#%&&1%u$%&&_%&%-+224r%&('h6&3%<)g%'-+8-8/60/%%%$0p%'#($&,_$%%-*u%+g$)b%.A"
"%.(..d$&'/h$(<*-c$>({$%\?&-*,1#,0%2o$i%',5+0p&0t$,,'m$&++g$&%4%%c$)r3&(&b$&(&*%#%#%#%A&q$%)%#'%%)'&&((/)%%)`%$7"
"#@#1#4/q$/(#'.5#(#&,%#&(*#%#%#%2&&)'(#5e$up%a**+0b$%#)#&t$+#3:-)%)%)%)%)%)%)%)%Bc3%=1%'&'(r%&$&%%v%%&)g$%z%5Bn"
"$2^3|j)^%iq8a%j$&i+'>8l$(,%o&c$+&c&&|$)$%#%'<r$(#7p$0b%.,*:'#%m$&`$0\?']%2-*A%s$-0&,*9'e%<%&2&'.(&(&(-)%)%g$%0*"
"w&%$&,*`z-09(m$be+j.&f&d$)0').%/%'%#%$%$%h&_$g'*v)6|$&r$f$,*242'$<%_$#%#'#%#%#%#%z&7,+<(#%</u%'(&(&(&%a$.%<%5%"
"$%1&0`$w&c%q$f'#`'\?'m$3#]$B1@)g$)@&`$(*%'h$z'&,*`$(`$(d$,p$0-%1%)%$%-%1%)%$a%s,-8.*<(%f$%+c%(&#%h$%$'#&9.9-A_%"
"5%$.8.<d%t$*$^%&%$)*%%%\?&%(#^$\?'\?a$*%@=r$.8.514l&e%u$o$1o$1d$,,d-f$%$'$i%B.#,]$]$8h$7\?9-c%]$2-x$+#1;+,*q$%,(&,"
"`$&#-a%(&%/%#a$4%a$*&|$)%#%&%1%,+w$),*&%*&$&8%)%$%'%,&$&%&#*#))&)''i'g%),(&Bb%%#,,d(r$&+;(`$]%'#/,d$u$+,t$=&1("
",*)w(w$c&f%9*&#&*%$%@%$&+0,d%*&j$&*%$\?{$,#,f%'#6e%e++%i$%+3,<@&8%0g%)%$%h$'#%$%+,,*(%$%a$%$%(+,t,9-3%e$''1,t%#"
"m%v\?d&k&5`)jo%]&3l^$48hz&c5wj+u4+A%,*k%%,*@&'/s$-&0,-7)5n8|$^'g%(u$+3^%$%$/$2t|(,rc$h$+et+&%)%$%_,3#A%&#2&,h/b"
"e%g&)/'++,'$_p'j$&9|3''(,*&)B&r'%y0q%%c%%$&#&$&&%.%#%)%]%%&&*%)%>%&%'%#')%p-&;%;%A%;%A%;%A%;%A%;%*&n$^3s$(n$,#"
"2#:'%1n_$A*(s))%3&)%$%')z$_$#n&i$'0&,(#_-A5v$t1f$d:)%&%$%1%a)/)g$h%(,db$&%=%$%#&#%,%&%#%#*#(#%#%#%%%$%#&#%#%#%"
"#%#%$%#&&%)%&%&%#%,%3)%%'%3rf&,d]$|sf$^$v^'*z)&^q(2mf*]^&z3`l$gw')|_'ngt8l*"},
{"", "di defaultignorablecodepoint",
"j(#_8#j9#`w%$qo$$s%'y|$'>'o$2rd'#yap$2m*#^(#m%+ebl$&mc(*cqh;||&"},
{"", "grext graphemeextend",
"];l&q+)e+i$%#%$%$%#f%-n$74#c&)&(&$%&a$#B=y%-x$+-#<&%+%%%'i$%z$*h$:%Bu$#%#(*(#').$A#x$#%#&&,#-#.$>#&$w$#($($&%'"
"#B$'#/$w$#('%$(#8$:(%#x$#%$%&,#+%.$B#y$#%#0#-#f$#'#u$#%%)%%&+$/$A#x$#&#&#'#)$+$/$@$w$$%#&&,#-#.$A#f%#(#&%%#,#o"
"%#&)0*`&#&+/)g%$\?#%#%#u$0%'%$)-%`$-#d&&%(%$&$=$(%4&1#&$*#3#]9%p@%A$B$B$^%$%),#&--#k$%%#s&$`$#t&%($-#*%y)$&#x$#"
"%)%#%#&**,&#n$Ao$&n$)%#)#f$+0$^$&&$%%v$#%$'#%%x$*&$v'%%/%)(#*#'$d)|$j3#a)]$||%%k'#^&Bh4(g&$rk@&%,^$$n%$n+#'#(#"
"=$)#u'$>41#d$*=-l$%n$#&&&$e$#a%(&$&$0#,#m$#q$#%%&$)$%#h$$,#l*#&#(#nv6#_:242l.${5#`*#s''dq$%%$)&f$%(#c(${4&a/$n"
"%%d%-o$&y&#t$1g$#&$.%o$&&$+#{$%b$'%*|$#0$r$+.&&#]&%&#%$*#&#{'#'*9$w$$%#%#:#2)''a)*&%%#;#o%#&(%#&#%$%$i*#&&*$%$"
"\?$s%*&#%$h&#%#&(%#c&%&&%'a++%$s*#.$%#(#n'&&$(#^$,f$(&&,#-(&%l$/%$t/)%(%#p%8&)%$%$x&('#%$%)%#f%$'#%#y-$/$r$')#%"
"#{d(#*1xq0'y$)v]$#]%&o%#vb6$_p'j$&9|3#%%(',*&)B&r'%yz$s$(n$,#2#:'%1ng$)%3&)%$%'b&#^()u.#{$&z2&^B)k&)ssb;|%^'l*"},
{"", "grbase graphemebase",
"]${%_$/%n5n&*&(()%#%6%|)+b(%b$&n$&%l$#%#&#&#-=((5,/#%j$92%a&,#*$&#(B&#%@Au%/#2g$-)':(#-#'#+1%;)#%-)A5f$w$s$%#%"
"&,&%%+,&\?%$%*&$&8%)%#'&'#%$*$&$%#1$%%(:)#%(($&8%)%$%$%$(%<&%#+,&%%#0#%+%%%8%)%$%''&,#%$'#3$(.+#,$%*&$&8%)%$%''"
"#&#*$&$3$%%(4/#%('%%&'$%#%$'$'%'.)#%$'%%%'#97*%%*%%%9%2'#'&7%&#&$(,+,%-%%%9%,%''$%$%$&$%$5$%$(,%%2-%%%e$&#%$)%"
"%%%$(%%,(<&$%4':%+%#&)-$*)+,&%0l$%$/*,/c$$%#%'%:%#%,%$-#&'%#-,&&^$:&=%#%#%0%`$6#)#&'o$*%(%/c$i$(#*#&$&;&&'2(/%"
"$&(%1%d$%#)#&u.%&&)%#%&&e$%&&]$%&&)%#%&&1%u$%&&_%)\?'<*r%&(&y7'u%+4'#-5&%-42/%%3p$&#+*%$/+',*,*-),*u%+'&^$%#)b%"
".A(&&%($%(+#'f$&'/h$(<*-'u$&$'t$%#-#%$,(1,*,*0t%l$+#%'%,'=--'B($&#'t$%#&%%#'$,l$,$)1'x$+g$&-/#1#+&%(%%&#)|(^%r"
"+&(&b$&(&*%#%#%#%A&q$%1%0&(%5&%%+%-):+m$4$&=%/']$]%h'(s7=-9pu$&B%t-'$)i$%#)#&t$+$39-)%)%)%)%)%)%)%)_$z%`$<%u%0"
"r)>.(f$*2%r%(a&)g$%z%%p%0k$%ip\?'s$-x-8k$(#.B&l%&(,g))$%#%'<2%%%&%;&'(,*t$,`%..</%b$,;/$/@*l$%$($&2%-()%;%e$*$&"
"$/%%*%#&,&B%o$%#'$&'&#%#<3&*/(&(&(-)%)%x$(q&%$%&',*`z-09(m$be+j.&f&d$)0')#%:%'%#%$%$%y&4y0&r$+#^$24,:_$%5%&('%"
"c'(y'&A'(&(&(&%')%)1$&.%<%5%$%1&0`$w&)%(i$'t%%/'#m$i$a'\?'m$4=(`$-@)b$.@%a$(0h$z'&,*`$(`$(d$,p$/.%1%)%$%-%1%)%$"
"a%s,-8.*<(%f$%+c%(&#%h$%$'#&9%d%,+n$5%$)]$'=)#^%t$(6&k$3&%%%\?.++++|$^$a$*.-r$'\?&=)<+&0)n%e%u$o$1o$+f$0,d,A%f$'"
"#&$l%d$,8/+:4(&d$>89-#%r$3)(@%$&#0m$($&$%&2;+,-`$)#-4,_$%%/p$-,($%2%6/4%>'$%#&(%$]%)%#%&%1%-*k$%%1,,$%*&$&8%)%"
"$%''#%#%&&$&%&#0)z't$,$'#%7%#%%Bl$%$*#%$%#&#&&,,d(k$%$*&&#&=b$o$,$%#&&/,*/7g$%#%$*#%$*,t$=)$(#-9w(k$-#&#b&o%0*"
"&#&*%$%:%'%$(#%&%%-,d%*&f$,&%&\?#.d$*$(*-#*$'j$1#&+1e%+,t*+%b$2#%(.\?'B=#+#&#i%)%$%b$9#-,*(%$%a$($%#%#+,t,5&&-1%"
"`$,$%#%9t%#3n$1w\?d&k&%'/`)jo%_&1l^$5(wz&c5wj+u4+A%,(m%%,*@+#.l$+1.,%)%7)5n8w%c&g%)t$//^%&0$2t|(,rc$h$+et+&%)%$"
"%_,3#A%&#2&,h/be%g&)/'++,&#&#nr'p&z$r*.c$&x$%#'&9$+@(y$9^%'#x&6060s%-;e'q%%c%%$&#&$&&%.%#%)%]%%&&*%)%>%&%'%#')"
"%p-&`,&n4u$&p$*%0%)r`$A*(c+z$p'i$.)&,($^-@6h$(,)#n1>(,d:)%&%$%1%a)&+n$`%+#(,($o;`%j%y$`)&%=%$%#&#%,%&%#%#*#(#%"
"#%#%%%$%#&#%#%#%#%#%$%#&&%)%&%&%#%,%3)%%'%3r$$l+h$(`&01&1%1%a$.j(v$\?1h$(++$2(x'tA(3'/'s&({%*.(#3.(t$,,*d$,@&$l"
"%p-00&/'++j$%),0(++++o'%s$c$,d]$|sf$^$v^'*z)&^q(2mf*]^&z3`l$gw')|_'"},
{"", "grlink graphemelink",
"jg%#]'#]'#]'#]'#]'#]'#]'#k&$4#z&#m&#]'#g)#r($ws$$B#{'#k7#a*#c&$d%$ii'#dqA#c$#u'#l'#j&#s,#t*#oo:#dm$#g$#2#w$#w&"
"$i'#r&#r(#`&#r*#]'#z*#]'#t&#r&#k+#a+$_(#q%#6#o%#c0#b+$o%#g0$"},
{"", "emoji",
"`$#*#),m&#(#ky*#0#v)#:#x%(3$m.$0#d(#=-(%e)#e*$.#-#x$&%'-#&#&$&#(#&#%$&#'#'$,%)#%#)./$&#%$%#6#&$6(%#%$'$)#&$($/"
"$)$&#)$%#%$8$)(%&&#(#&#&(%#&#%#%#*#'#*#.$3#&#(#%#(%%#/$n$%-#2#2#r.$m1%7$q$#(#xc$#0#w5#%#hhl&#h)#^($0$2#&,i%<%$"
";#8#&+9$l(^$&l&&$%%&o%&%%c+%{$/(%:+$&*0#&&&#($1$&#,$-#)%0%,%&#%#(#*#'#*r%n$b%)*&%(,'#%$'#&,a*.(#y+k$%,%u(n&/'+"
"+j$%),0(+++"},
{"", "epres emojipresentation",
"wu+$k)&'#&#g3$9$p$.i$#7#1#,$5$)$,#)#9#+$%#(#&#+#($@#a$#%#(%%#{$%<#2#y=$q$#(#lbn&#h)#|(#&,i%<%#<#8#&'%%9$l(]$0+"
"%b%%80g$('03'#'c%%#%w(&{$1&%:6#>$1#t%q%n$b%*#'%&%(&/$++a*.(#y+k$%,%u(n&/'++j$%),0(+++"},
{"", "emod emojimodifier",
"x|y&'"},
{"", "ebase emojimodifierbase",
"zm,#y)#4&u`p&#z$%&#&%s&$&-95'#(%%%+#%#<#g)$(#9#($l(%''q%#4%-#/#]5#&#,**#-,&%v$#{$$%$%#5%%/c*%h$+"},
{"", "ecomp emojicomponent",
"`$#*#),q{*#s)#ift$#t{y$<y2'nj$&jp^;|%"},
{"", "extpict extendedpictographic",
"f(#(#ky*#0#v)#:#x%(3$m.$0#]&#d%#=-(%e)#e*$.#-#x$&%(%.%n&.r&&-%#%#*#'#*#.$3#&#(#%#(%%#/'k$%-#2#2#r.$m1%7$q$#(#x"
"c$#0#w5#%#dhl&|*1%]$#z$(0$2#&,6u$\?1.#8#&+%&-n0)z,,f+n$|&r&.s%g$0&v$*.(f$*Bn%0k$%,%u0^+zB"},
{"", "bidim bidimirrored",
"e$$6#%#@#%#A#%#k$#3#|p&&{w$$zi%$.$t$$2$o(#^)&'('#'$'&%&%#%#(+)#%4)&-$%#%*&A&&)#-$&5)$-'&$(:&2,&8$+${^$0h%#&&%$"
"%%)&)%'0q/8&(%0,#+('#('%$&'(#%%&$.(&$05%&&#%#&#%&)$*%<$/$(&%$&$(g$&*%d$)#%#'')%(#''%#^+#a3&'$%$2$&,i$*i0,&*{np"
"$()$`($6#%#@#%#A#%#%$%$uxr$#w$#w$#w$#w$#"},
}};
constexpr std::string_view case_foldings =
"^%^&_%_&`%`&a%a&b%b&c%c&d%d&e%e&f%f&g%g&h%h&i%i&j%j&k%k&l%l&m%m&n%n&o%o&p%p&q%q&r%r&s%s&t%t&u%u&v%v&w%w&r(y@])"
"]*^)^*_)_*`)`*a)a*b)b*c)c*d)d*e)e*f)f*g)g*h)h*i)i*j)j*k)k*l)l*m)m*n)n*o)o*p)p*q)q*r)r*s)s*u)u*v)v*w)w*x)x*y)y*"
"z)z*{){*]+^+_+`+a+b+c+d+e+f+g+h+i+j+k+l+m+n+o+p+q+r+s+t+u+v+w+x+y+z+{+|+],^,_,`,a,b,c,d,e,f,g,h,i,j,k,l,o,p,q,"
"r,s,t,v,w,x,y,z,{,|,]-^-_-`-a-b-c-d-e-g-h-i-j-k-l-m-n-o-p-q-r-s-t-u-v-w-x-y-z-{-|-].^._.`.a.b.c.d.e.f.g.h.i.j."
"k.l.m.n.o.p.q.r.s.t.u.|*v.w.x.y.z.{.|.p&^/p5_/`/a/b/c/q5d/e/f/s5g/t5h/i/k/z1l/v5m/x5n/o/p/]6q/`6s/f6t/e6u/v/y/"
"l6z/o6|/r6]0^0_0`0a0b0c0]7d0e0f0`7i0j0k0e7l0m0n0g7o0h7p0q0r0s0t0o7u0v0y0z0a1c1b1c1d1f1e1f1g1i1h1i1j1k1l1m1n1o1"
"p1q1r1s1t1u1v1w1x1y1{1|1]2^2_2`2a2b2c2d2e2f2g2h2i2j2k2l2n2p2o2p2q2r2s2r/t2|0u2v2w2x2y2z2{2|2]3^3_3`3a3b3c3d3e3"
"f3g3h3i3j3k3l3m3n3o3p3q3r3s3t3u3v3w3x3y3z3{3|3]4{/_4`4a4b4c4d4e4f4g4h4i4j4k4l4m4n4o4p4w4b`.x4y4z4w/{4c`.^5_5`5"
"]/a5f7b5i7c5d5e5f5g5h5i5j5k5l5b=v@m>n>o>p>s>t>|>pBc\?i@e\?j@f\?k@g\?l@i\?iAk\?jAl\?kAn\?n@o\?o@p\?p@q\?q@r\?r@s\?s@t\?t@u\?u@"
"v\?v@w\?w@x\?x@y\?y@z\?z@{\?{@|\?|@]@]A^@^A`@`Aa@aAb@bAc@cAd@dAe@eAf@fAg@gAh@hA_A`AlAtAmAo@nAu@rAcAsA]AuAvAwAxAyAzA{A"
"|A]B^B_B`BaBbBcBdBeBfBgBhBiBjBkBlBmBw@nB^AqBu@rBr@tBuBvBoBwBxBzBx>{By>|Bz>]]$m_$^]$n_$_]$o_$`]$p_$a]$q_$b]$r_$"
"c]$s_$d]$t_$e]$u_$f]$v_$g]$w_$h]$x_$i]$y_$j]$z_$k]${_$l]$|_$m]$m^$n]$n^$o]$o^$p]$p^$q]$q^$r]$r^$s]$s^$t]$t^$u]"
"$u^$v]$v^$w]$w^$x]$x^$y]$y^$z]$z^${]${^$|]$|^$]^$]_$^^$^_$_^$__$`^$`_$a^$a_$b^$b_$c^$c_$d^$d_$e^$e_$f^$f_$g^$g"
"_$h^$h_$i^$i_$j^$j_$k^$k_$l^$l_$]`$^`$_`$``$a`$b`$c`$d`$e`$f`$g`$h`$i`$j`$k`$l`$m`$n`$o`$p`$q`$r`$s`$t`$u`$v`$"
"w`$x`$y`$z`${`$|`$]a$^a$ga$ha$ia$ja$ka$la$ma$na$oa$pa$qa$ra$sa$ta$ua$va$wa$xa$ya$za${a$|a$]b$^b$_b$`b$ab$bb$cb"
"$db$eb$fb$gb$hb$ib$jb$kb$lb$mb$nb$ob$pb$qb$rb$sb$tb$ub$vb$wb$xb$yb$zb${b$|b$]c$lc$^c$_c$`c$ac$bc$cc$dc$ec$fc$g"
"c$hc$ic$jc$kc$mc$nc$oc$pc$qc$rc$sc$tc$uc$vc$wc$xc$yc$zc${c$|c$]d$^d$_d$`d$ad$bd$cd$dd$ed$fd$gd$hd$id$jd$kd$ld$"
"md$nd$od$pd$qd$rd$sd$td$ud$vd$wd$xd$yd$zd${d$|d$]e$^e$_e$`e$ae$be$ce$de$ee$fe$ge$he$ie$je$ke$le$me$ne$oe$pe$qe"
"$re$se$te$ue$ve$we$xe$ye$ze${e$|e$]f$^f$_f$`f$af$bf$cf$df$ef$ff$gf$hf$if$jf$kf$lf$nf$^h$of$_h$pf$`h$qf$ah$rf$b"
"h$sf$ch$tf$dh$uf$eh$vf$fh$wf$gh$xf$hh$yf$ih$zf$jh${f$kh$|f$lh$]g$mh$^g$nh$_g$oh$`g$ph$ag$qh$bg$rh$cg$sh$dg$th$"
"eg$uh$fg$vh$gg$wh$hg$xh$ig$yh$jg$zh$kg${h$lg$|h$mg$]i$ng$^i$og$_i$pg$`i$qg$ai$rg$bi$sg$ci$]b']e.^b'^e._b'_e.`b"
"'`e.ab'ae.bb'be.cb'ce.db'de.eb'ee.fb'fe.gb'ge.hb'he.ib'ie.jb'je.kb'ke.lb'le.mb'me.nb'ne.ob'oe.pb'pe.qb'qe.rb'r"
"e.sb'se.tb'te.ub'ue.vb've.wb'we.xb'xe.yb'ye.zb'ze.{b'{e.|b'|e.]c']f.^c'^f._c'_f.`c'`f.ac'af.bc'bf.dc'df.jc'jf."
"u|'m|'v|'n|'w|'o|'x|'p|'y|'q|'z|'r|']a*o^$^a*q^$_a*{^$`a*^_$aa*__$ba*__$ca*g_$da*``$ea*hof$ma*mc'na*nc'oa*oc'p"
"a*pc'qa*qc'ra*rc'sa*sc'ta*tc'ua*uc'va*vc'wa*wc'xa*xc'ya*yc'za*zc'{a*{c'|a*|c']b*]d'^b*^d'_b*_d'`b*`d'ab*ad'bb*"
"bd'cb*cd'db*dd'eb*ed'fb*fd'gb*gd'hb*hd'ib*id'jb*jd'kb*kd'lb*ld'mb*md'nb*nd'ob*od'pb*pd'qb*qd'rb*rd'sb*sd'tb*td"
"'ub*ud'vb*vd'wb*wd'zb*zd'{b*{d'|b*|d']m*^m*_m*`m*am*bm*cm*dm*em*fm*gm*hm*im*jm*km*lm*mm*nm*om*pm*qm*rm*sm*tm*u"
"m*vm*wm*xm*ym*zm*{m*|m*]n*^n*_n*`n*an*bn*cn*dn*en*fn*gn*hn*in*jn*kn*ln*mn*nn*on*pn*qn*rn*sn*tn*un*vn*wn*xn*yn*"
"zn*{n*|n*]o*^o*_o*`o*ao*bo*co*do*eo*fo*go*ho*io*jo*ko*lo*mo*no*oo*po*qo*ro*so*to*uo*vo*wo*xo*yo*zo*{o*|o*]p*^p"
"*_p*`p*ap*bp*cp*dp*ep*fp*gp*hp*ip*jp*kp*lp*mp*np*op*pp*qp*rp*sp*tp*up*vp*wp*xp*yp*zp*{p*|p*]q*^q*_q*`q*aq*bq*c"
"q*dq*eq*fq*gq*hq*iq*jq*kq*lq*mq*nq*oq*pq*qq*rq*xq*^p*{q*|)]r*^r*_r*`r*ar*br*cr*dr*er*fr*gr*hr*ir*jr*kr*lr*mr*n"
"r*or*pr*qr*rr*sr*tr*ur*vr*wr*xr*yr*zr*{r*|r*]s*^s*_s*`s*as*bs*cs*ds*es*fs*gs*hs*is*js*ks*ls*ms*ns*os*ps*qs*rs*"
"ss*ts*us*vs*ws*xs*ys*zs*{s*|s*]t*^t*_t*`t*at*bt*ct*dt*et*ft*gt*ht*it*jt*kt*lt*mt*nt*ot*pt*qt*rt*st*tt*ut*vt*wt"
"*xt*yt*zt*{t*|t*eu*]u*fu*^u*gu*_u*hu*`u*iu*au*ju*bu*ku*cu*lu*du*uu*mu*vu*nu*wu*ou*xu*pu*yu*qu*zu*ru*ev*]v*fv*^"
"v*gv*_v*hv*`v*iv*av*jv*bv*kv*cv*lv*dv*uv*mv*vv*nv*wv*ov*xv*pv*yv*qv*zv*rv*{v*sv*|v*tv*ew*]w*fw*^w*gw*_w*hw*`w*"
"iw*aw*jw*bw*vw*nw*xw*pw*zw*rw*|w*tw*ex*]x*fx*^x*gx*_x*hx*`x*ix*ax*jx*bx*kx*cx*lx*dx*ey*]y*fy*^y*gy*_y*hy*`y*iy"
"*ay*jy*by*ky*cy*ly*dy*uy*my*vy*ny*wy*oy*xy*py*yy*qy*zy*ry*{y*sy*|y*ty*ez*]z*fz*^z*gz*_z*hz*`z*iz*az*jz*bz*kz*c"
"z*lz*dz*uz*mz*vz*nz*wz*mx*xz*nx*yz*pz*{z*v@e{*ox*f{*px*g{*qx*h{*rx*i{*`{*u{*m{*v{*n{*w{*sx*x{*tx*e|*]|*f|*^|*g"
"|*wx*h|*xx*i|*b|*u|*ux*v|*vx*w|*yx*x|*zx*y|*p|*cf+fAgf+h&hf+b*of+kg+]h+mh+^h+nh+_h+oh+`h+ph+ah+qh+bh+rh+ch+sh+"
"dh+th+eh+uh+fh+vh+gh+wh+hh+xh+ih+yh+jh+zh+kh+{h+lh+|h+`i+ai+sb,mc,tb,nc,ub,oc,vb,pc,wb,qc,xb,rc,yb,sc,zb,tc,{b"
",uc,|b,vc,]c,wc,^c,xc,_c,yc,`c,zc,ac,{c,bc,|c,cc,]d,dc,^d,ec,_d,fc,`d,gc,ad,hc,bd,ic,cd,jc,dd,kc,ed,lc,fd,]].m"
"^.^].n^._].o^.`].p^.a].q^.b].r^.c].s^.d].t^.e].u^.f].v^.g].w^.h].x^.i].y^.j].z^.k].{^.l].|^.m].]_.n].^_.o].__."
"p].`_.q].a_.r].b_.s].c_.t].d_.u].e_.v].f_.w].g_.x].h_.y].i_.z].j_.{].k_.|].l_.]^.m_.^^.n_._^.o_.`^.p_.a^.q_.b^"
".r_.c^.s_.d^.t_.e^.u_.f^.v_.g^.w_.h^.x_.i^.y_.j^.z_.k^.{_.l^.|_.]`.^`._`.h6``.zh*a`.z6d`.e`.f`.g`.h`.i`.j`.n5k"
"`.n6l`.m5m`.o5o`.p`.r`.s`.{`.|4|`.]5]a.^a._a.`a.aa.ba.ca.da.ea.fa.ga.ha.ia.ja.ka.la.ma.na.oa.pa.qa.ra.sa.ta.ua"
".va.wa.xa.ya.za.{a.|a.]b.^b._b.`b.ab.bb.cb.db.eb.fb.gb.hb.ib.jb.kb.lb.mb.nb.ob.pb.qb.rb.sb.tb.ub.vb.wb.xb.yb.z"
"b.{b.|b.]c.^c._c.`c.ac.bc.cc.dc.ec.fc.gc.hc.ic.jc.kc.lc.mc.nc.oc.pc.qc.rc.sc.tc.uc.vc.wc.xc.yc.zc.{c.|c.]d.^d."
"_d.`d.hd.id.jd.kd.od.pd.]of$^of$_of$`of$aof$bof$cof$dof$eof$fof$gof$hof$iof$jof$kof$lof$mof$nof$oof$pof$qof$ro"
"f$sof$tof$uof$vof$wof$xof$yof$zof${of$|of$]pf$^pf$_pf$`pf$apf$bpf$cpf$dpf$epf$fpf$gpf$hpf$ipf$jpf$]qf$^qf$_qf$"
"`qf$aqf$bqf$cqf$dqf$eqf$fqf$gqf$hqf$iqf$jqf$kqf$lqf$mqf$nqf$oqf$pqf$qqf$rqf$sqf$tqf$uqf$vqf$wqf$xqf$_vf$`vf$av"
"f$bvf$cvf$dvf$evf$fvf$gvf$hvf$ivf$jvf$kvf$lvf$ovf$pvf$qvf$rvf$svf$tvf$uvf$vvf$wvf$xvf$yvf$zvf${vf$|vf$]wf$^wf$"
"_wf$`wf$awf$bwf$cwf$dwf$ewf$fwf$gwf$hwf$iwf$jwf$kwf$lwf$mwf$nwf$owf$pwf$qwf$rwf$swf$twf$uwf$vwf$wwf$xwf$ywf$zw"
"f${wf$|wf$]xf$^xf$_xf$`xf$axf$bxf$cxf$dxf$exf$fxf$gxf$hxf$ixf$jxf$kxf$lxf$vxf$wxf$xxf$yxf$zxf$vh*{xf$|xf$]yf$^"
"yf$_yf$`yf$ayf$byf$cyf$dyf$hyf$iyf$jyf$b6myf$nyf$oyf$pyf$syf$tyf$uyf$vyf$wyf$xyf$yyf$zyf${yf$|yf$]zf$^zf$_zf$`"
"zf$azf$bzf$czf$dzf$ezf$fzf$gzf$c6hzf$y5izf$^6jzf$i6kzf$g6mzf${7nzf$d7ozf$z7pzf$pwg$qzf$rzf$szf$tzf$uzf$vzf$wzf"
"$xzf$yzf$zzf${zf$|zf$]{f$^{f$_{f$`{f$a{f$qyf$b{f$_7c{f$ki*d{f$e{f$f{f$g{f$m{f$n{f$s{f$t{f$u{f$v{f$r|f$s|f$mxg$"
"]z'nxg$^z'oxg$_z'pxg$`z'qxg$az'rxg$bz'sxg$cz'txg$dz'uxg$ez'vxg$fz'wxg$gz'xxg$hz'yxg$iz'zxg$jz'{xg$kz'|xg$lz']y"
"g$mz'^yg$nz'_yg$oz'`yg$pz'ayg$qz'byg$rz'cyg$sz'dyg$tz'eyg$uz'fyg$vz'gyg$wz'hyg$xz'iyg$yz'jyg$zz'kyg${z'lyg$|z'"
"myg$]{'nyg$^{'oyg$_{'pyg$`{'qyg$a{'ryg$b{'syg$c{'tyg$d{'uyg$e{'vyg$f{'wyg$g{'xyg$h{'yyg$i{'zyg$j{'{yg$k{'|yg$l"
"{']zg$m{'^zg$n{'_zg$o{'`zg$p{'azg$q{'bzg$r{'czg$s{'dzg$t{'ezg$u{'fzg$v{'gzg$w{'hzg$x{'izg$y{'jzg$z{'kzg${{'lzg"
"$|{'mzg$]|'nzg$^|'ozg$_|'pzg$`|'qzg$a|'rzg$b|'szg$c|'tzg$d|'uzg$e|'vzg$f|'wzg$g|'xzg$h|'yzg$i|'zzg$j|'{zg$k|'|"
"zg$l|'^v|$^w|$_v|$_w|$`v|$`w|$av|$aw|$bv|$bw|$cv|$cw|$dv|$dw|$ev|$ew|$fv|$fw|$gv|$gw|$hv|$hw|$iv|$iw|$jv|$jw|$"
"kv|$kw|$lv|$lw|$mv|$mw|$nv|$nw|$ov|$ow|$pv|$pw|$qv|$qw|$rv|$rw|$sv|$sw|$tv|$tw|$uv|$uw|$vv|$vw|$wv|$ww|$]]^%e^"
"^%^]^%f^^%_]^%g^^%`]^%h^^%a]^%i^^%b]^%j^^%c]^%k^^%d]^%l^^%e]^%m^^%f]^%n^^%g]^%o^^%h]^%p^^%i]^%q^^%j]^%r^^%k]^%"
"s^^%l]^%t^^%m]^%u^^%n]^%v^^%o]^%w^^%p]^%x^^%q]^%y^^%r]^%z^^%s]^%{^^%t]^%|^^%u]^%]_^%v]^%^_^%w]^%__^%x]^%`_^%y]"
"^%a_^%z]^%b_^%{]^%c_^%|]^%d_^%]^^%e_^%^^^%f_^%_^^%g_^%`^^%h_^%a^^%i_^%b^^%j_^%c^^%k_^%d^^%l_^%mb^%uc^%nb^%vc^%"
"ob^%wc^%pb^%xc^%qb^%yc^%rb^%zc^%sb^%{c^%tb^%|c^%ub^%]d^%vb^%^d^%wb^%_d^%xb^%`d^%yb^%ad^%zb^%bd^%{b^%cd^%|b^%dd"
"^%]c^%ed^%^c^%fd^%_c^%gd^%`c^%hd^%ac^%id^%bc^%jd^%cc^%kd^%dc^%ld^%ec^%md^%fc^%nd^%gc^%od^%hc^%pd^%ic^%qd^%jc^%"
"rd^%kc^%sd^%lc^%td^%mc^%ud^%nc^%vd^%oc^%wd^%pc^%xd^%mh^%ti^%nh^%ui^%oh^%vi^%ph^%wi^%qh^%xi^%rh^%yi^%sh^%zi^%th"
"^%{i^%uh^%|i^%vh^%]j^%wh^%^j^%yh^%`j^%zh^%aj^%{h^%bj^%|h^%cj^%]i^%dj^%^i^%ej^%_i^%fj^%`i^%gj^%ai^%hj^%bi^%ij^%"
"ci^%jj^%di^%kj^%ei^%lj^%fi^%mj^%gi^%nj^%ii^%pj^%ji^%qj^%ki^%rj^%li^%sj^%mi^%tj^%ni^%uj^%oi^%vj^%qi^%xj^%ri^%yj"
"^%]a`%]c`%^a`%^c`%_a`%_c`%`a`%`c`%aa`%ac`%ba`%bc`%ca`%cc`%da`%dc`%ea`%ec`%fa`%fc`%ga`%gc`%ha`%hc`%ia`%ic`%ja`%"
"jc`%ka`%kc`%la`%lc`%ma`%mc`%na`%nc`%oa`%oc`%pa`%pc`%qa`%qc`%ra`%rc`%sa`%sc`%ta`%tc`%ua`%uc`%va`%vc`%wa`%wc`%xa"
"`%xc`%ya`%yc`%za`%zc`%{a`%{c`%|a`%|c`%]b`%]d`%^b`%^d`%_b`%_d`%`b`%`d`%ab`%ad`%bb`%bd`%cb`%cd`%db`%dd`%eb`%ed`%"
"fb`%fd`%gb`%gd`%hb`%hd`%ib`%id`%jb`%jd`%kb`%kd`%lb`%ld`%mb`%md`%nb`%nd`%ob`%od`%]bc%]cc%^bc%^cc%_bc%_cc%`bc%`c"
"c%abc%acc%bbc%bcc%cbc%ccc%dbc%dcc%ebc%ecc%fbc%fcc%gbc%gcc%hbc%hcc%ibc%icc%jbc%jcc%kbc%kcc%lbc%lcc%mbc%mcc%nbc%"
"ncc%obc%occ%pbc%pcc%qbc%qcc%rbc%rcc%sbc%scc%tbc%tcc%ubc%ucc%vbc%vcc%wbc%wcc%xbc%xcc%ybc%ycc%zbc%zcc%{bc%{cc%|b"
"c%|cc%]ox%]px%^ox%^px%_ox%_px%`ox%`px%aox%apx%box%bpx%cox%cpx%dox%dpx%eox%epx%fox%fpx%gox%gpx%hox%hpx%iox%ipx%"
"jox%jpx%kox%kpx%lox%lpx%mox%mpx%nox%npx%oox%opx%pox%ppx%qox%qpx%rox%rpx%sox%spx%tox%tpx%uox%upx%vox%vpx%wox%wp"
"x%xox%xpx%yox%ypx%zox%zpx%{ox%{px%|ox%|px%]ew&_fw&^ew&`fw&_ew&afw&`ew&bfw&aew&cfw&bew&dfw&cew&efw&dew&ffw&eew&"
"gfw&few&hfw&gew&ifw&hew&jfw&iew&kfw&jew&lfw&kew&mfw&lew&nfw&mew&ofw&new&pfw&oew&qfw&pew&rfw&qew&sfw&rew&tfw&se"
"w&ufw&tew&vfw&uew&wfw&vew&xfw&wew&yfw&xew&zfw&yew&{fw&zew&|fw&{ew&]gw&|ew&^gw&]fw&_gw&^fw&`gw&";
