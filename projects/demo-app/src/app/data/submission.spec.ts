import { of, Subject, throwError } from 'rxjs';
import { Submission } from './submission';

describe('Submission', () => {
  it('starts no second request while one is under way', async () => {
    const [first, second] = [new Subject<string>(), new Subject<string>()];
    const submission = new Submission();
    const onSuccess = jasmine.createSpy();
    const running = submission.run(first, onSuccess);
    submission.run(second, onSuccess);
    expect(second.observed).toBeFalse();

    first.next('saved');
    await running;
    expect(onSuccess).toHaveBeenCalledOnceWith('saved');
    expect(submission.isPending()).toBeFalse();
  });

  it('holds an error until the next try', async () => {
    const error = new Error('Refused');
    const submission = new Submission();
    await submission.run(
      throwError(() => error),
      fail,
    );
    expect(submission.error()).toBe(error);

    await submission.run(of('saved'), () => undefined);
    expect(submission.error()).toBeUndefined();
  });
});
