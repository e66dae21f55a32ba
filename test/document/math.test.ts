import { expect, test } from 'vitest';
import { typeset } from '../../src/document/math/typeset.js';
import { forChat, formulaPictures, staffText, unicodeText } from '../../src/reply/prose.js';

const pairs = (table) =>
  table
    .trim()
    .split('\n')
    .map((line) => line.split(' → '));

test.each(
  pairs(String.raw`
$x^2 \equiv 4 \pmod{n}$ in $\mathbb{Z}_n^*$ → x² ≡ 4 (mod n) in ℤₙ*
$a^{(n-1)/2} \not\equiv \left(\frac{a}{n}\right)$ → a^((n−1)/2) ≢ (a/n)
$\frac{n-1}{2} \le \frac{2}{n(n-1)}$ → (n−1)/2 ≤ 2/(n(n−1))
$\frac{1}{2}n$, $\frac{1}{2n}$, $\frac12^k$, $x/\frac{a}{b}$ → (1/2)n, 1/(2n), (1/2)ᵏ, x/(a/b)
$2n\ln n$, \(\lceil \log_2 n \rceil\), $\sqrt{n+1}$, $\sqrt{2}n$ → 2n ln n, ⌈log₂ n⌉, √(n+1), (√2)n
$\binom{n}{2}$, $2^{2^k}$, $x_{i+1}$, $x^qy$ → C(n, 2), 2^(2ᵏ), xᵢ₊₁, x^(q)y
$\{x \in S : x \mid n \text{ and so on}\}$ → {x ∈ S : x ∣ n and so on}
$\sum_{i=1}^n i$ and $\begin{pmatrix} 1 & 2 \\ 3 & 4 \end{pmatrix}$ → ∑ᵢ₌₁ⁿ i and [1, 2; 3, 4]
$\frac{1}{2}|E|$, $|E|\frac12$, $|\frac{a}{b}|$, $\frac12\text{OPT}$, $a \div \frac{b}{c}$ → (1/2)|E|, |E|(1/2), |a/b|, (1/2)OPT, a ÷ (b/c)
$\sqrt{2}\pi$, $\sqrt{n}\log n$, $\sqrt{2}(x+1)$, $\sqrt{n}!$, $\sqrt{n}^3$, $2\sqrt{n} \le n$ → (√2)π, (√n) log n, (√2)(x+1), (√n)!, (√n)³, 2√n ≤ n
$p^q(1-p)$, $h_b(x)$, \({2^2}^k\), $\sqrt[3]{x^q}$, $\sum_{i=2^k}^n$ → (p^q)(1−p), h_b(x), (2²)ᵏ, (x^q)^(1/3), ∑_(i = 2ᵏ)ⁿ
$n^{\log n}$, $2^{n \bmod 3}$, $x_{\max}$, $\log\log n$, $\operatorname*{arg\,max}_x f$ → n^(log n), 2^(n mod 3), xₘₐₓ, log log n, arg maxₓ f
$\underbrace{1+1}_{n} = \overbrace{a}^{2}$ → (1+1)_(n) = a_(2)
$\Pr[\text{$h_{1}$ collides}] \le \frac1m$ for $\text{\$5}$ and $y$ → Pr[h₁ collides] ≤ 1/m for $5 and y
$$\begin{cases} 1 & \text{if $x$ is odd} \\ 0 & \text{else} \end{cases}$$ → { 1, if x is odd; 0, else }
Win $5 or lose $2, or \$3, if $2 = x$. → Win $5 or lose $2, or $3, if 2 = x.
$\constructor{x}$ → \constructor{x}
`),
)('%s', (written, shown) => expect(unicodeText(written)).toBe(shown));

test('deep nesting comes to an end', () => {
  expect(unicodeText(`$${'\\foo{'.repeat(300)}x$`)).toContain('\\foo{x');
});

test('links work, code is kept, and a displayed formula has its own line', () => {
  expect(forChat(staffText('See https://example.edu for $$x_1$$ so\n```\n  a = $b$\n```'))).toEqual([
    { type: 'text', parts: ['See ', { link: 'https://example.edu' }, ' for\nx₁\nso'] },
    { type: 'code', text: '  a = $b$' },
  ]);
});

test('only formulas that lose their layout are typeset', () => {
  expect(formulaPictures(staffText('$x^2$ and $\\frac{1}{2}$'))).toEqual([]);
  expect(formulaPictures(staffText('$x$, $$z$$, $$y^2$$, $\\sum_i$ and $\\sum_i i$'))[0].formulas).toEqual([
    'y^2',
    '\\sum_i i',
  ]);
});

test('a picture is paths alone, whatever is in the formula', () => {
  const svg = typeset(['\\sum_{i<n} \\Z', '\\href{https://example.edu}{x} \\text{<image/>}', '\\frac{1}{']);
  expect(svg.match(/<g transform="translate\(600 /g)).toHaveLength(3);
  expect(svg).not.toMatch(/<image|<a |href=/);
});

test('what one picture declares does not reach the next', () => {
  const before = typeset(['\\rank x', 'x \\label{a}']);
  typeset(['\\DeclareMathOperator{\\rank}{secret} \\rank x', 'x \\label{a}']);
  expect(typeset(['\\rank x', 'x \\label{a}'])).toBe(before);
});
