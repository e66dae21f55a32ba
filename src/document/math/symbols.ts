// LaTeX's commands, and the characters that stand for them in chat.

/** From entries such as `le,leq:≤`. */
export function table(entries: string): ReadonlyMap<string, string> {
  const pairs = entries
    .trim()
    .split(/\s+/)
    .map((entry) => [entry.slice(0, entry.indexOf(':')), entry.slice(entry.indexOf(':') + 1)]);
  return new Map(pairs.flatMap(([names, symbol]) => names.split(',').map((name) => [name, symbol] as const)));
}

function alphabet(plain: string, styled: string): ReadonlyMap<string, string> {
  const letters = [...styled];
  return new Map([...plain].map((letter, i) => [letter, letters[i]]));
}

export const words = (names: string): ReadonlySet<string> => new Set(names.trim().split(/\s+/));

export const ORDINARY = table(`
  alpha:α beta:β gamma:γ delta:δ epsilon,varepsilon:ε zeta:ζ eta:η theta,vartheta:θ iota:ι kappa:κ lambda:λ mu:μ nu:ν
  xi:ξ pi:π rho,varrho:ρ sigma:σ tau:τ upsilon:υ phi,varphi:φ chi:χ psi:ψ omega:ω
  Gamma:Γ Delta:Δ Theta:Θ Lambda:Λ Xi:Ξ Pi:Π Sigma:Σ Upsilon:Υ Phi:Φ Psi:Ψ Omega:Ω
  infty:∞ emptyset,varnothing:∅ ell:ℓ partial:∂ nabla:∇ aleph:ℵ forall:∀ exists:∃ nexists:∄ neg,lnot:¬ prime:′
  top,intercal:T bot:⊥ dagger:† angle:∠ triangle:△ square,Box:□ checkmark:✓ backslash:\\ dots,ldots,dotsc,dotso:… cdots,dotsb,dotsm,dotsi:⋯
  vdots:⋮ ddots:⋱ vert:| Vert,|:‖ %:% $:$ &:& #:# _:_ Z:ℤ N:ℕ Q:ℚ R:ℝ C:ℂ F:𝔽 E:𝔼 varpi:ϖ varsigma:ς varkappa:ϰ Re:ℜ Im:ℑ hbar:ℏ imath:ı
  jmath:ȷ wp:℘ complement:∁ blacksquare:■ Diamond,lozenge:◊ clubsuit:♣ diamondsuit:♢ heartsuit:♡ spadesuit:♠ sharp:♯ flat:♭
  bigstar:★ ddagger:‡ S:§`);
export const OPENERS = table('{,lbrace:{ lbrack:[ langle:⟨ lfloor:⌊ lceil:⌈ lvert:| lVert:‖ llbracket:⟦');
export const CLOSERS = table('},rbrace:} rbrack:] rangle:⟩ rfloor:⌋ rceil:⌉ rvert:| rVert:‖ rrbracket:⟧');
export const OPERATORS = table(`
  cdot:· times:× div:÷ pm:± mp:∓ ast:* star:⋆ circ:∘ bullet:∙ oplus:⊕ otimes:⊗ odot:⊙ cup:∪ cap:∩ sqcup:⊔ uplus:⊎
  setminus,smallsetminus:∖ wedge,land:∧ vee,lor:∨ ominus:⊖ sqcap:⊓ diamond:⋄ bigtriangleup:△ triangleleft:◁ triangleright:▷ veebar:⊻
  ltimes:⋉ rtimes:⋊ boxplus:⊞ amalg:⨿ cdotp:·`);
export const RELATIONS = table(`
  le,leq,leqslant:≤ ge,geq,geqslant:≥ ne,neq:≠ lt:< gt:> nleq:≰ ngeq:≱ ll:≪ gg:≫ lesssim:≲ gtrsim:≳ equiv:≡ approx:≈ sim:∼
  simeq:≃ cong:≅ propto:∝ asymp:≍ in:∈ notin:∉ ni:∋ subset:⊂ subseteq:⊆ subsetneq:⊊ nsubseteq:⊈ supset:⊃ supseteq:⊇ mid:∣
  nmid:∤ parallel:∥ perp:⊥ prec:≺ succ:≻ preceq:⪯ succeq:⪰ to,rightarrow,longrightarrow:→ gets,leftarrow:← mapsto:↦
  leftrightarrow:↔ Rightarrow,Longrightarrow,implies:⇒ Leftarrow,impliedby:⇐ Leftrightarrow,Longleftrightarrow,iff:⇔
  uparrow:↑ downarrow:↓ coloneqq::= colon:: vdash:⊢ models:⊨ therefore:∴ bmod,mod:mod longleftarrow:← longmapsto:↦ longleftrightarrow:↔
  Longleftarrow:⇐ hookrightarrow:↪ twoheadrightarrow:↠ leadsto,rightsquigarrow:⇝ nrightarrow:↛ nRightarrow:⇏ Uparrow:⇑ Downarrow:⇓
  nearrow:↗ searrow:↘ supsetneq:⊋ nsupseteq:⊉ sqsubseteq:⊑ sqsubset:⊏ triangleq:≜ doteq:≐ eqqcolon:=: nless:≮ ngtr:≯ nsim:≁
  ncong:≇ leqq:≦ geqq:≧ lessapprox:⪅ gtrapprox:⪆ preccurlyeq:≼ succcurlyeq:≽ vDash:⊨ nvdash:⊬ dashv:⊣ because:∵`);
export const LARGE_OPERATORS = table(
  'sum:∑ prod:∏ int:∫ iint:∬ oint:∮ bigcup:⋃ bigcap:⋂ bigoplus:⨁ bigotimes:⨂ bigvee:⋁ bigwedge:⋀ bigsqcup:⨆ biguplus:⨄ coprod:∐ iiint:∭',
);
export const FUNCTIONS = words(`
  ln log lg exp sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh gcd lcm min max sup inf lim limsup liminf
  det deg dim ker arg Pr ord Var hom coth`);
/** Combining marks. */
export const ACCENTS = table(
  'bar,overline:\u0305 hat,widehat:\u0302 tilde,widetilde:\u0303 vec,overrightarrow:\u20D7 check:\u030C dot:\u0307 ddot:\u0308 underline:\u0332',
);
export const SPACES = new Set([' ', '\n', ',', ';', ':', 'quad', 'qquad', 'enspace', 'thinspace', 'hfill', '>']);
export const TEXT_STYLES = words(
  'text textrm textit textbf textsf texttt textsc textnormal emph mbox hbox textup proc const',
);
export const MATH_STYLES = words(`
  mathrm mathit mathbf mathsf mathtt mathfrak mathnormal boldsymbol bm pmb boxed substack ensuremath mathop mathrel mathbin
  mathord mathclap smash id func`);
/** Their first argument is not shown. */
export const UNSEEN = words('hspace phantom hphantom vphantom color textcolor leftroot uproot');
/** These change only sizes and spacing. */
export const IGNORED = words(`
  ! left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr displaystyle textstyle scriptstyle limits
  nolimits nonumber notag hline rm bf it sf tt cal bigm Bigm biggm scriptscriptstyle mathstrut allowbreak qedhere xspace protect relax`);

const CAPITALS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const BLACKBOARD = alphabet(`${CAPITALS}1`, '𝔸𝔹ℂ𝔻𝔼𝔽𝔾ℍ𝕀𝕁𝕂𝕃𝕄ℕ𝕆ℙℚℝ𝕊𝕋𝕌𝕍𝕎𝕏𝕐ℤ𝟙');
const SCRIPT = alphabet(CAPITALS, '𝒜ℬ𝒞𝒟ℰℱ𝒢ℋℐ𝒥𝒦ℒℳ𝒩𝒪𝒫𝒬ℛ𝒮𝒯𝒰𝒱𝒲𝒳𝒴𝒵');

export const ALPHABETS: ReadonlyMap<string, ReadonlyMap<string, string>> = new Map([
  ...['mathbb', 'mathbbm', 'mathds', 'Bbb'].map((name) => [name, BLACKBOARD] as const),
  ['mathcal', SCRIPT],
  ['mathscr', SCRIPT],
]);
export const RAISED = alphabet(
  '0123456789+−=()abcdefghijklmnoprstuvwxyzT*′∘†×',
  '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵀ*′°†ˣ',
);
export const LOWERED = alphabet('0123456789+−=()aehijklmnoprstuvx', '₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ');
