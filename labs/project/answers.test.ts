import { testAnswers } from '../../test/answers';

testAnswers('project', {});
