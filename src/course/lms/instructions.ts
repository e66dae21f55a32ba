// What to enter in the LMS.
import { code, headline, text } from '../../reply/blocks.js';
import type { Block, Reply } from '../../reply/reply.js';

const SERVICES = text(
  'In Moodle, under Services, use “IMS LTI Names and Role Provisioning”, and set “IMS LTI Assignment and Grade Services” to “grade sync and column management”. Under Privacy, always share the launcher’s name and email. All four are off at first.',
);

export function withLaunches(publicUrl: string): Reply {
  const [login, launch, keys] = ['login', 'launch', 'keys'].map((route) => `${publicUrl}/lti/${route}`);
  return {
    blocks: [
      headline('Add the bot to your LMS as an LTI 1.3 tool.'),
      code('Tool URL, and redirection URI:', launch, 'Initiate login URL:', login, 'Public keyset URL:', keys),
      SERVICES,
      text(
        'In Canvas, an administrator makes an LTI developer key with these, the privacy level Public, and the services for line items, results, scores and members.',
      ),
      thenSend(
        'The LMS then shows a client ID and a deployment ID. Moodle’s issuer is its address, and Canvas’s is https://canvas.instructure.com',
        'deployment:ID',
      ),
    ],
    data: { login, launch, keys },
  };
}

export function withoutLaunches(publicKey: string): Reply {
  return {
    blocks: [
      headline('This bot has no public address, so it can link only to Moodle, and students get their codes from you.'),
      text(
        'In Moodle, add an LTI 1.3 external tool. Give any address, such as https://example.org, for its URLs. Choose the public key type “RSA key”, and paste this:',
      ),
      code(publicKey),
      SERVICES,
      thenSend(
        'The tool’s number is after typeid= in the address of its edit page, and the course’s is after id= in the course’s. The bot then calls addresses that are Moodle’s own, not the standard’s',
        'tool:NUMBER course:NUMBER',
      ),
      text('For launches, or another LMS, whoever runs the bot sets PUBLIC_URL.'),
    ],
    data: { publicKey },
  };
}

function thenSend(lead: string, options: string): Block {
  return text(`${lead}. Send `, { command: `lms connect issuer:ADDRESS client:ID ${options}` }, '.');
}
