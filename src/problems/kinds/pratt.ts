import { writeCertificate } from '../../notation/numbers/certificate.js';
import { text } from '../../reply/blocks.js';
import {
  gradeProof,
  loadProofTask,
  PROOF_EXAMPLES,
  prattRules,
  readProof,
  solveProof,
  spoilProof,
} from '../common/pratt-answer.js';
import { provablePrime } from '../common/provable-primes.js';
import { kind } from '../kind.js';
import { proofSubjects } from '../subjects.js';

export default kind({
  name: 'pratt',
  topic: 'Primality certificates',
  examples: PROOF_EXAMPLES,
  settings: ['trustBelow'],
  fields: () => ({ answer: 'p: g, factors of p-1; one entry for each prime' }),
  hint: 'Factor n-1 completely. Try g = 2, 3, 5, … until no g^((n-1)/q) is 1. Then do the same for each prime factor that needs an entry.',
  generate: (random, difficulty) => ({ n: provablePrime(random, difficulty) }),
  load: loadProofTask,
  state: (task) => ({
    blocks: [text(`Prove that ${task.n} is prime with a Pratt certificate.`), text(prattRules(task))],
  }),
  read: readProof,
  write: (entries) => writeCertificate(entries),
  grade: gradeProof,
  solve: solveProof,
  spoil: spoilProof,
  subjects: ({ n }) => proofSubjects(n),
});
