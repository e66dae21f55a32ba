import { command } from '../../src/chat/command.js';
import { describeTopics } from '../../src/course/practice/revision-wording.js';
import { topicsOf } from '../../src/course/practice/topics.js';

export default command({
  name: 'revise topics',
  description: 'See your topics, weakest first',
  example: 'revise topics',
  access: 'anyone',
  options: {},
  handle: (_, context) => describeTopics(topicsOf(context).topics),
});
