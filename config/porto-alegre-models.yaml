# Candidate models for Porto Alegre, to lay over its study:
#   ./run compare --configfile config/porto-alegre.yaml config/porto-alegre-models.yaml
# The list was drawn up on the data to 11 June 2022. The workflow chooses the candidate with the
# lowest one-week log loss in the validation year, and then scores that choice on the year after.
occupancy:
  # Short chains, as in docs/validation/scores.md. For a final fit, remove both lines.
  chains: 2
  draws: 500
  definitions:
    hot-spots:
      detection: season + harmonic(2) + ar1(week) + (1|site)
    history:
      extends: hot-spots
      detection: season + harmonic(2) + ar1(week) + recent_catch(2) * recent_catch(12)
    local:
      extends: hot-spots
      detection: >-
        season + harmonic(2) + ar1(week) + recent_catch(2) * recent_catch(12)
        + recent_count(2) + recent_count(12) + nearby_catch(1) + nearby_catch(4)
compare:
  models: [I, II, hot-spots, history, local]
  validation_from: 2021-06-13
  test_from: 2022-06-12
