// LaTeX's commands, and the characters that stand for them in chat.

/** From entries such as `le,leq:≤`. */
function table(entries: string): ReadonlyMap<string, string> {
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

const words = (names: string): ReadonlySet<string> => new Set(names.trim().split(/\s+/));

export const ORDINARY = table(`
  alpha:α beta:β gamma:γ delta:δ epsilon,varepsilon:ε zeta:ζ eta:η theta,vartheta:θ iota:ι kappa:κ lambda:λ mu:μ nu:ν
  xi:ξ pi:π rho,varrho:ρ sigma:σ tau:τ upsilon:υ phi,varphi:φ chi:χ psi:ψ omega:ω
  Gamma:Γ Delta:Δ Theta:Θ Lambda:Λ Xi:Ξ Pi:Π Sigma:Σ Upsilon:Υ Phi:Φ Psi:Ψ Omega:Ω
  infty:∞ emptyset,varnothing:∅ ell:ℓ partial:∂ nabla:∇ aleph:ℵ forall:∀ exists:∃ nexists:∄ neg,lnot:¬ prime:′
  top,intercal:T bot:⊥ dagger:† angle:∠ triangle:△ square,Box:□ checkmark:✓ backslash:\\ dots,ldots,dotsc:… cdots,dotsb:⋯
  vdots:⋮ ddots:⋱ vert:| Vert,|:‖ %:% $:$ &:& #:# _:_ Z:ℤ N:ℕ Q:ℚ R:ℝ C:ℂ F:𝔽 E:𝔼`);
export const OPENERS = table('{,lbrace:{ lbrack:[ langle:⟨ lfloor:⌊ lceil:⌈ lvert:| lVert:‖');
export const CLOSERS = table('},rbrace:} rbrack:] rangle:⟩ rfloor:⌋ rceil:⌉ rvert:| rVert:‖');
export const OPERATORS = table(`
  cdot:· times:× div:÷ pm:± mp:∓ ast:* star:⋆ circ:∘ bullet:∙ oplus:⊕ otimes:⊗ odot:⊙ cup:∪ cap:∩ sqcup:⊔ uplus:⊎
  setminus,smallsetminus:∖ wedge,land:∧ vee,lor:∨`);
export const RELATIONS = table(`
  le,leq,leqslant:≤ ge,geq,geqslant:≥ ne,neq:≠ lt:< gt:> nleq:≰ ngeq:≱ ll:≪ gg:≫ lesssim:≲ gtrsim:≳ equiv:≡ approx:≈ sim:∼
  simeq:≃ cong:≅ propto:∝ asymp:≍ in:∈ notin:∉ ni:∋ subset:⊂ subseteq:⊆ subsetneq:⊊ nsubseteq:⊈ supset:⊃ supseteq:⊇ mid:∣
  nmid:∤ parallel:∥ perp:⊥ prec:≺ succ:≻ preceq:⪯ succeq:⪰ to,rightarrow,longrightarrow:→ gets,leftarrow:← mapsto:↦
  leftrightarrow:↔ Rightarrow,Longrightarrow,implies:⇒ Leftarrow,impliedby:⇐ Leftrightarrow,Longleftrightarrow,iff:⇔
  uparrow:↑ downarrow:↓ coloneqq::= colon:: vdash:⊢ models:⊨ therefore:∴ bmod,mod:mod`);
export const LARGE_OPERATORS = table(
  'sum:∑ prod:∏ int:∫ iint:∬ oint:∮ bigcup:⋃ bigcap:⋂ bigoplus:⨁ bigotimes:⨂ bigvee:⋁ bigwedge:⋀',
);
export const FUNCTIONS = words(`
  ln log lg exp sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh gcd lcm min max sup inf lim limsup liminf
  det deg dim ker arg Pr ord Var`);
/** Combining marks. */
export const ACCENTS = table(
  'bar,overline:\u0305 hat,widehat:\u0302 tilde,widetilde:\u0303 vec:\u20D7 dot:\u0307 ddot:\u0308 underline:\u0332',
);
export const SPACES = new Set([' ', '\n', ',', ';', ':', 'quad', 'qquad', 'enspace']);
export const TEXT_STYLES = words('text textrm textit textbf textsf texttt textsc textnormal emph mbox');
export const MATH_STYLES = words('mathrm mathit mathbf mathsf mathtt mathfrak boldsymbol bm boxed substack');
/** These change only sizes and spacing. */
export const IGNORED = words(`
  ! left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr displaystyle textstyle scriptstyle limits
  nolimits nonumber notag hline rm bf it`);

const CAPITALS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const SCRIPT = alphabet(CAPITALS, '𝒜ℬ𝒞𝒟ℰℱ𝒢ℋℐ𝒥𝒦ℒℳ𝒩𝒪𝒫𝒬ℛ𝒮𝒯𝒰𝒱𝒲𝒳𝒴𝒵');

export const ALPHABETS: ReadonlyMap<string, ReadonlyMap<string, string>> = new Map([
  ['mathbb', alphabet(`${CAPITALS}1`, '𝔸𝔹ℂ𝔻𝔼𝔽𝔾ℍ𝕀𝕁𝕂𝕃𝕄ℕ𝕆ℙℚℝ𝕊𝕋𝕌𝕍𝕎𝕏𝕐ℤ𝟙')],
  ['mathcal', SCRIPT],
  ['mathscr', SCRIPT],
]);
export const RAISED = alphabet(
  '0123456789+−=()abcdefghijklmnoprstuvwxyzT*′∘†×',
  '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵀ*′°†ˣ',
);
export const LOWERED = alphabet('0123456789+−=()aehijklmnoprstuvx', '₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ');
