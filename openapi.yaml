openapi: 3.1.0
info: {title: dosetrend, description: The statistics of toxicology. Post a finished study as JSON and
    get its analysis; nothing is stored. A result that does not exist is null beside a reason., version: 0.1.0}
paths:
  /v1/assays/collaboration:
    post:
      tags: [assays]
      summary: Combine assays across laboratories
      description: 'Combines each preparation''s assays within each laboratory and then across them, with
        each

        laboratory''s deviation, its recovery of any known potency, repeatability and reproducibility.'
      operationId: collaborative_study
      responses:
        '200':
          description: Each preparation's potency over all laboratories, and how each laboratory departs
            from it.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CollaborationResponse'}
            text/html:
              schema: {type: string}
            text/csv:
              schema: {type: string}
        4XX:
          description: The request was refused; `errors` names each record and its remedy.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        5XX:
          description: The service is not ready, is busy, or has failed.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CollaborationRequest'}
            example:
              assays:
              - {laboratory: A, preparation: coded duplicate, id: run 1, estimate: 102.0, lower: 91.5,
                upper: 113.9, df: 20}
              - {laboratory: A, preparation: coded duplicate, id: run 2, estimate: 96.4, lower: 88.0,
                upper: 105.5, df: 20}
              - {laboratory: B, preparation: coded duplicate, id: run 3, estimate: 107.1, lower: 94.2,
                upper: 122.0, df: 18}
              - {laboratory: B, preparation: coded duplicate, id: run 4, estimate: 99.0, lower: 89.6,
                upper: 109.4, df: 20}
              known_potencies:
              - {preparation: coded duplicate, potency: 100}
      parameters:
      - name: format
        in: query
        required: false
        description: '`html` is a self-contained report and `csv` a flat table of results. This overrides
          the Accept header; with neither, the answer is JSON.'
        schema:
          type: string
          enum: [json, html, csv]
      security:
      - {}
      - api_key: []
  /v1/assays/combination:
    post:
      tags: [assays]
      summary: Combine independent assays of one preparation
      description: 'Tests whether the potencies agree, and gives their unweighted, weighted and semi-weighted

        geometric means. The result names the rule that it reports, and why.'
      operationId: assay_combination
      responses:
        '200':
          description: The combined potency, the rule that gave it, and the answer by the other rules.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CombinationResponse'}
            text/html:
              schema: {type: string}
            text/csv:
              schema: {type: string}
        4XX:
          description: The request was refused; `errors` names each record and its remedy.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        5XX:
          description: The service is not ready, is busy, or has failed.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CombinationRequest'}
            example:
              assays:
              - {id: run 1, estimate: 102.0, lower: 91.5, upper: 113.9, df: 20}
              - {id: run 2, estimate: 96.4, lower: 88.0, upper: 105.5, df: 20}
              - {id: run 3, estimate: 107.1, lower: 94.2, upper: 122.0, df: 18}
              - {id: run 4, estimate: 99.0, lower: 89.6, upper: 109.4, df: 20}
      parameters:
      - name: format
        in: query
        required: false
        description: '`html` is a self-contained report and `csv` a flat table of results. This overrides
          the Accept header; with neither, the answer is JSON.'
        schema:
          type: string
          enum: [json, html, csv]
      security:
      - {}
      - api_key: []
  /v1/assays/common_slope:
    post:
      tags: [assays]
      summary: Combine parallel-line assays with a common error variance and slope
      description: 'Tests whether the variances and slopes can be pooled, recomputes each potency, and
        combines

        them. This gives limits to assays whose own slopes are too uncertain for any.'
      operationId: common_slope
      responses:
        '200':
          description: The pooled variance and slope, and the potency that follows from them.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CommonSlopeResponse'}
            text/html:
              schema: {type: string}
            text/csv:
              schema: {type: string}
        4XX:
          description: The request was refused; `errors` names each record and its remedy.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        5XX:
          description: The service is not ready, is busy, or has failed.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CommonSlopeRequest'}
            example:
              assays:
              - error_variance: 0.81
                df: 12
                slope: 13.1
                sxx: 0.36
                standard: {n: 8, mean_log_dose: 0.15, mean_response: 38.0}
                test: {n: 8, mean_log_dose: 0.15, mean_response: 38.6}
              - error_variance: 1.12
                df: 12
                slope: 14.9
                sxx: 0.36
                standard: {n: 8, mean_log_dose: 0.15, mean_response: 38.0}
                test: {n: 8, mean_log_dose: 0.15, mean_response: 39.1}
              - error_variance: 0.64
                df: 12
                slope: 12.2
                sxx: 0.36
                standard: {n: 8, mean_log_dose: 0.15, mean_response: 38.0}
                test: {n: 8, mean_log_dose: 0.15, mean_response: 38.2}
      parameters:
      - name: format
        in: query
        required: false
        description: '`html` is a self-contained report and `csv` a flat table of results. This overrides
          the Accept header; with neither, the answer is JSON.'
        schema:
          type: string
          enum: [json, html, csv]
      security:
      - {}
      - api_key: []
  /v1/assays/control_charts:
    post:
      tags: [assays]
      summary: Chart the error variance, slope and lambda of a series of assays
      description: The limits come from a baseline, and by default enclose 95% of assays that are in control.
      operationId: assay_control_charts
      responses:
        '200':
          description: Control charts of the error variance, the slope and lambda.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ControlChartsResponse'}
            text/html:
              schema: {type: string}
            text/csv:
              schema: {type: string}
        4XX:
          description: The request was refused; `errors` names each record and its remedy.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        5XX:
          description: The service is not ready, is busy, or has failed.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ControlChartsRequest'}
            example:
              assays:
              - {error_variance: 0.81, df: 12, slope: 13.1, sxx: 0.36}
              - {error_variance: 1.12, df: 12, slope: 14.9, sxx: 0.36}
              - {error_variance: 0.64, df: 12, slope: 12.2, sxx: 0.36}
              - {error_variance: 0.95, df: 12, slope: 13.8, sxx: 0.36}
              - {error_variance: 1.3, df: 12, slope: 9.4, sxx: 0.36, baseline: false}
      parameters:
      - name: format
        in: query
        required: false
        description: '`html` is a self-contained report and `csv` a flat table of results. This overrides
          the Accept header; with neither, the answer is JSON.'
        schema:
          type: string
          enum: [json, html, csv]
      security:
      - {}
      - api_key: []
  /v1/design/assay_size:
    post:
      tags: [design]
      summary: Plan the size of a parallel-line assay
      description: 'From a method''s lambda, the responses needed for a given standard error of the potency,
        or the

        standard error to expect of a given number.'
      operationId: assay_size
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/AssaySizeRequest'}
            example: {precision_index: 0.1, precision_index_standard_error: 0.02, df: 18, percent_standard_error: 10}
        required: true
      responses:
        '200':
          description: The number of responses, their split between the preparations, and their precision.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AssaySizeResponse'}
        4XX:
          description: The request was refused; `errors` names each record and its remedy.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        5XX:
          description: The service is not ready, is busy, or has failed.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
      security:
      - {}
      - api_key: []
  /v1/studies/bioassay:
    post:
      tags: [studies]
      summary: Estimate potencies against a standard
      description: 'Parallel-line, slope-ratio, quantal, log-mean and four-parameter assays: potencies
        with

        Fieller''s limits, the analysis of variance, validity and equivalence tests, and a verdict.'
      operationId: analyse_bioassay
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/BioassayStudy'}
            example:
              study_id: bliss-example-8
              metadata: {source: 'Bliss CI (1952). The Statistics of Bioassay, example 8: a line test
                  of vitamin D in 12 litters of rats'}
              model: parallel_line
              standard: standard
              dose_unit: mg
              response_unit: healing score x 4
              observations:
              - {preparation: standard, dose: 2.5, response: 2, block: 1}
              - {preparation: standard, dose: 5, response: 8, block: 1}
              - {preparation: standard, dose: 10, response: 8, block: 1}
              - {preparation: test, dose: 2.5, response: 3, block: 1}
              - {preparation: test, dose: 5, response: 9, block: 1}
              - {preparation: test, dose: 10, response: 7, block: 1}
              - {preparation: standard, dose: 2.5, response: 6, block: 2}
              - {preparation: standard, dose: 5, response: 4, block: 2}
              - {preparation: standard, dose: 10, response: 9, block: 2}
              - {preparation: test, dose: 2.5, response: 3, block: 2}
              - {preparation: test, dose: 5, response: 5, block: 2}
              - {preparation: test, dose: 10, response: 8, block: 2}
              - {preparation: standard, dose: 2.5, response: 4, block: 3}
              - {preparation: standard, dose: 5, response: 6, block: 3}
              - {preparation: standard, dose: 10, response: 12, block: 3}
              - {preparation: test, dose: 2.5, response: 4, block: 3}
              - {preparation: test, dose: 5, response: 6, block: 3}
              - {preparation: test, dose: 10, response: 9, block: 3}
              - {preparation: standard, dose: 2.5, response: 9, block: 4}
              - {preparation: standard, dose: 5, response: 11, block: 4}
              - {preparation: standard, dose: 10, response: 10, block: 4}
              - {preparation: test, dose: 2.5, response: 6, block: 4}
              - {preparation: test, dose: 5, response: 14, block: 4}
              - {preparation: test, dose: 10, response: 13, block: 4}
              - {preparation: standard, dose: 2.5, response: 10, block: 5}
              - {preparation: standard, dose: 5, response: 15, block: 5}
              - {preparation: standard, dose: 10, response: 17, block: 5}
              - {preparation: test, dose: 2.5, response: 8, block: 5}
              - {preparation: test, dose: 5, response: 8, block: 5}
              - {preparation: test, dose: 10, response: 10, block: 5}
              - {preparation: standard, dose: 2.5, response: 7, block: 6}
              - {preparation: standard, dose: 5, response: 7, block: 6}
              - {preparation: standard, dose: 10, response: 5, block: 6}
              - {preparation: test, dose: 2.5, response: 6, block: 6}
              - {preparation: test, dose: 5, response: 9, block: 6}
              - {preparation: test, dose: 10, response: 9, block: 6}
              - {preparation: standard, dose: 2.5, response: 4, block: 7}
              - {preparation: standard, dose: 5, response: 10, block: 7}
              - {preparation: standard, dose: 10, response: 13, block: 7}
              - {preparation: test, dose: 2.5, response: 5, block: 7}
              - {preparation: test, dose: 5, response: 11, block: 7}
              - {preparation: test, dose: 10, response: 13, block: 7}
              - {preparation: standard, dose: 2.5, response: 11, block: 8}
              - {preparation: standard, dose: 5, response: 4, block: 8}
              - {preparation: standard, dose: 10, response: 9, block: 8}
              - {preparation: test, dose: 2.5, response: 3, block: 8}
              - {preparation: test, dose: 5, response: 6, block: 8}
              - {preparation: test, dose: 10, response: 15, block: 8}
              - {preparation: standard, dose: 2.5, response: 2, block: 9}
              - {preparation: standard, dose: 5, response: 9, block: 9}
              - {preparation: standard, dose: 10, response: 14, block: 9}
              - {preparation: test, dose: 2.5, response: 5, block: 9}
              - {preparation: test, dose: 5, response: 8, block: 9}
              - {preparation: test, dose: 10, response: 6, block: 9}
              - {preparation: standard, dose: 2.5, response: 4, block: 10}
              - {preparation: standard, dose: 5, response: 7, block: 10}
              - {preparation: standard, dose: 10, response: 13, block: 10}
              - {preparation: test, dose: 2.5, response: 4, block: 10}
              - {preparation: test, dose: 5, response: 10, block: 10}
              - {preparation: test, dose: 10, response: 10, block: 10}
              - {preparation: standard, dose: 2.5, response: 12, block: 11}
              - {preparation: standard, dose: 5, response: 10, block: 11}
              - {preparation: standard, dose: 10, response: 9, block: 11}
              - {preparation: test, dose: 2.5, response: 15, block: 11}
              - {preparation: test, dose: 5, response: 18, block: 11}
              - {preparation: test, dose: 10, response: 15, block: 11}
              - {preparation: standard, dose: 2.5, response: 4, block: 12}
              - {preparation: standard, dose: 5, response: 8, block: 12}
              - {preparation: standard, dose: 10, response: 11, block: 12}
              - {preparation: test, dose: 2.5, response: 7, block: 12}
              - {preparation: test, dose: 5, response: 8, block: 12}
              - {preparation: test, dose: 10, response: 12, block: 12}
        required: true
      responses:
        '200':
          description: The analysis of a potency assay.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BioassayResponse'}
        4XX:
          description: The request was refused; `errors` names each record and its remedy.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        5XX:
          description: The service is not ready, is busy, or has failed.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
      security:
      - {}
      - api_key: []
  /v1/studies/carcinogenicity:
    post:
      tags: [studies]
      summary: Analyse a carcinogenicity study
      description: 'Every lesion, by sex: Peto, crude and poly-k tests of presence; Fry-Lee-Hamling, Fry-Lee
        and

        Kruskal-Wallis tests on grades; survival; FDA''s thresholds; and multiplicity.'
      operationId: analyse_carcinogenicity
      responses:
        '200':
          description: The analysis of a carcinogenicity study.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CarcinogenicityResponse'}
            text/html:
              schema: {type: string}
            text/csv:
              schema: {type: string}
        4XX:
          description: The request was refused; `errors` names each record and its remedy.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        5XX:
          description: The service is not ready, is busy, or has failed.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/CarcinogenicityStudy'}
            example:
              study_id: fry-2013-nephropathy-reconstructed
              metadata: {origin: 'Reconstructed data. Fry, Lee and Hamling (2013) print no individual
                  records. Grades, contexts and group sizes are those of their Table 1; the weeks of death
                  were chosen by a numerical search to agree with their tables.'}
              time_unit: week
              dose_unit: mg/kg/day
              groups:
              - {id: '1', dose: 0}
              - {id: '2', dose: 10}
              - {id: '3', dose: 25}
              - {id: '4', dose: 50}
              options:
                interval_ends: [49, 76, 91, 97, 101, 107]
                terminal_time: 105
                cuts: all
                continuity_correction: yates_unfloored
                detail: true
              animals:
              - id: '101'
                group: '1'
                sex: M
                time: 46
                fate: died
                findings: []
              - id: '102'
                group: '1'
                sex: M
                time: 49
                fate: died
                findings: []
              - id: '103'
                group: '1'
                sex: M
                time: 57
                fate: died
                findings: []
              - id: '104'
                group: '1'
                sex: M
                time: 61
                fate: died
                findings: []
              - id: '105'
                group: '1'
                sex: M
                time: 62
                fate: died
                findings: []
              - id: '106'
                group: '1'
                sex: M
                time: 63
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 5, context: fatal}
              - id: '107'
                group: '1'
                sex: M
                time: 68
                fate: died
                findings: []
              - id: '108'
                group: '1'
                sex: M
                time: 70
                fate: died
                findings: []
              - id: '109'
                group: '1'
                sex: M
                time: 82
                fate: died
                findings: []
              - id: '110'
                group: '1'
                sex: M
                time: 82
                fate: died
                findings: []
              - id: '111'
                group: '1'
                sex: M
                time: 89
                fate: died
                findings: []
              - id: '112'
                group: '1'
                sex: M
                time: 91
                fate: died
                findings: []
              - id: '113'
                group: '1'
                sex: M
                time: 93
                fate: died
                findings: []
              - id: '114'
                group: '1'
                sex: M
                time: 93
                fate: died
                findings: []
              - id: '115'
                group: '1'
                sex: M
                time: 95
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 3, context: fatal}
              - id: '116'
                group: '1'
                sex: M
                time: 100
                fate: died
                findings: []
              - id: '117'
                group: '1'
                sex: M
                time: 101
                fate: died
                findings: []
              - id: '118'
                group: '1'
                sex: M
                time: 101
                fate: died
                findings: []
              - id: '119'
                group: '1'
                sex: M
                time: 104
                fate: died
                findings: []
              - id: '120'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '121'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '122'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '123'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '124'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '125'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '126'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '127'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '128'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '129'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '130'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '131'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '132'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '133'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '134'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '135'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '136'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '137'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '138'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '139'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '140'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '141'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '142'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '143'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '144'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '145'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '146'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '147'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '148'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 2, context: incidental}
              - id: '149'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 2, context: incidental}
              - id: '150'
                group: '1'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 3, context: incidental}
              - id: '201'
                group: '2'
                sex: M
                time: 10
                fate: died
                findings: []
              - id: '202'
                group: '2'
                sex: M
                time: 42
                fate: died
                findings: []
              - id: '203'
                group: '2'
                sex: M
                time: 54
                fate: died
                findings: []
              - id: '204'
                group: '2'
                sex: M
                time: 55
                fate: died
                findings: []
              - id: '205'
                group: '2'
                sex: M
                time: 65
                fate: died
                findings: []
              - id: '206'
                group: '2'
                sex: M
                time: 66
                fate: died
                findings: []
              - id: '207'
                group: '2'
                sex: M
                time: 66
                fate: died
                findings: []
              - id: '208'
                group: '2'
                sex: M
                time: 71
                fate: died
                findings: []
              - id: '209'
                group: '2'
                sex: M
                time: 77
                fate: died
                findings: []
              - id: '210'
                group: '2'
                sex: M
                time: 77
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 5, context: fatal}
              - id: '211'
                group: '2'
                sex: M
                time: 78
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 2, context: incidental}
              - id: '212'
                group: '2'
                sex: M
                time: 79
                fate: died
                findings: []
              - id: '213'
                group: '2'
                sex: M
                time: 81
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 5, context: fatal}
              - id: '214'
                group: '2'
                sex: M
                time: 86
                fate: died
                findings: []
              - id: '215'
                group: '2'
                sex: M
                time: 88
                fate: died
                findings: []
              - id: '216'
                group: '2'
                sex: M
                time: 90
                fate: died
                findings: []
              - id: '217'
                group: '2'
                sex: M
                time: 92
                fate: died
                findings: []
              - id: '218'
                group: '2'
                sex: M
                time: 92
                fate: died
                findings: []
              - id: '219'
                group: '2'
                sex: M
                time: 93
                fate: died
                findings: []
              - id: '220'
                group: '2'
                sex: M
                time: 93
                fate: died
                findings: []
              - id: '221'
                group: '2'
                sex: M
                time: 101
                fate: died
                findings: []
              - id: '222'
                group: '2'
                sex: M
                time: 102
                fate: died
                findings: []
              - id: '223'
                group: '2'
                sex: M
                time: 104
                fate: died
                findings: []
              - id: '224'
                group: '2'
                sex: M
                time: 104
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '225'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '226'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '227'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '228'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '229'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '230'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '231'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '232'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '233'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '234'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '235'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '236'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '237'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '238'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '239'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '240'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '241'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '242'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '243'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '244'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '245'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '246'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '247'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 2, context: incidental}
              - id: '248'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 2, context: incidental}
              - id: '249'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 2, context: incidental}
              - id: '250'
                group: '2'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 3, context: incidental}
              - id: '301'
                group: '3'
                sex: M
                time: 46
                fate: died
                findings: []
              - id: '302'
                group: '3'
                sex: M
                time: 58
                fate: died
                findings: []
              - id: '303'
                group: '3'
                sex: M
                time: 63
                fate: died
                findings: []
              - id: '304'
                group: '3'
                sex: M
                time: 71
                fate: died
                findings: []
              - id: '305'
                group: '3'
                sex: M
                time: 71
                fate: died
                findings: []
              - id: '306'
                group: '3'
                sex: M
                time: 71
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 4, context: fatal}
              - id: '307'
                group: '3'
                sex: M
                time: 76
                fate: died
                findings: []
              - id: '308'
                group: '3'
                sex: M
                time: 76
                fate: died
                findings: []
              - id: '309'
                group: '3'
                sex: M
                time: 84
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 4, context: fatal}
              - id: '310'
                group: '3'
                sex: M
                time: 85
                fate: died
                findings: []
              - id: '311'
                group: '3'
                sex: M
                time: 85
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 5, context: fatal}
              - id: '312'
                group: '3'
                sex: M
                time: 91
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 2, context: incidental}
              - id: '313'
                group: '3'
                sex: M
                time: 95
                fate: died
                findings: []
              - id: '314'
                group: '3'
                sex: M
                time: 101
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '315'
                group: '3'
                sex: M
                time: 102
                fate: died
                findings: []
              - id: '316'
                group: '3'
                sex: M
                time: 104
                fate: died
                findings: []
              - id: '317'
                group: '3'
                sex: M
                time: 104
                fate: died
                findings: []
              - id: '318'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '319'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '320'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '321'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '322'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '323'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '324'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '325'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '326'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '327'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '328'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '329'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '330'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '331'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '332'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '333'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '334'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '335'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '336'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '337'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '338'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '339'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '340'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '341'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '342'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '343'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '344'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '345'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '346'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 2, context: incidental}
              - id: '347'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 2, context: incidental}
              - id: '348'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 3, context: incidental}
              - id: '349'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 3, context: incidental}
              - id: '350'
                group: '3'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 3, context: incidental}
              - id: '401'
                group: '4'
                sex: M
                time: 22
                fate: died
                findings: []
              - id: '402'
                group: '4'
                sex: M
                time: 54
                fate: died
                findings: []
              - id: '403'
                group: '4'
                sex: M
                time: 56
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 5, context: fatal}
              - id: '404'
                group: '4'
                sex: M
                time: 57
                fate: died
                findings: []
              - id: '405'
                group: '4'
                sex: M
                time: 58
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 4, context: incidental}
              - id: '406'
                group: '4'
                sex: M
                time: 64
                fate: died
                findings: []
              - id: '407'
                group: '4'
                sex: M
                time: 74
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 5, context: incidental}
              - id: '408'
                group: '4'
                sex: M
                time: 76
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 4, context: fatal}
              - id: '409'
                group: '4'
                sex: M
                time: 76
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 5, context: fatal}
              - id: '410'
                group: '4'
                sex: M
                time: 77
                fate: died
                findings: []
              - id: '411'
                group: '4'
                sex: M
                time: 79
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 5, context: fatal}
              - id: '412'
                group: '4'
                sex: M
                time: 80
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 5, context: incidental}
              - id: '413'
                group: '4'
                sex: M
                time: 81
                fate: died
                findings: []
              - id: '414'
                group: '4'
                sex: M
                time: 83
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 4, context: fatal}
              - id: '415'
                group: '4'
                sex: M
                time: 84
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 4, context: incidental}
              - id: '416'
                group: '4'
                sex: M
                time: 85
                fate: died
                findings: []
              - id: '417'
                group: '4'
                sex: M
                time: 85
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 5, context: incidental}
              - id: '418'
                group: '4'
                sex: M
                time: 86
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 4, context: incidental}
              - id: '419'
                group: '4'
                sex: M
                time: 87
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 5, context: fatal}
              - id: '420'
                group: '4'
                sex: M
                time: 88
                fate: died
                findings: []
              - id: '421'
                group: '4'
                sex: M
                time: 88
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 5, context: incidental}
              - id: '422'
                group: '4'
                sex: M
                time: 89
                fate: died
                findings: []
              - id: '423'
                group: '4'
                sex: M
                time: 92
                fate: died
                findings: []
              - id: '424'
                group: '4'
                sex: M
                time: 92
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '425'
                group: '4'
                sex: M
                time: 95
                fate: died
                findings: []
              - id: '426'
                group: '4'
                sex: M
                time: 96
                fate: died
                findings: []
              - id: '427'
                group: '4'
                sex: M
                time: 96
                fate: died
                findings: []
              - id: '428'
                group: '4'
                sex: M
                time: 97
                fate: died
                findings: []
              - id: '429'
                group: '4'
                sex: M
                time: 97
                fate: died
                findings: []
              - id: '430'
                group: '4'
                sex: M
                time: 97
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 3, context: incidental}
              - id: '431'
                group: '4'
                sex: M
                time: 98
                fate: died
                findings: []
              - id: '432'
                group: '4'
                sex: M
                time: 102
                fate: died
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 4, context: incidental}
              - id: '433'
                group: '4'
                sex: M
                time: 105
                fate: died
                findings: []
              - id: '434'
                group: '4'
                sex: M
                time: 107
                fate: died
                findings: []
              - id: '435'
                group: '4'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '436'
                group: '4'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '437'
                group: '4'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '438'
                group: '4'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '439'
                group: '4'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '440'
                group: '4'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '441'
                group: '4'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '442'
                group: '4'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '443'
                group: '4'
                sex: M
                time: 105
                fate: terminal
                findings: []
              - id: '444'
                group: '4'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '445'
                group: '4'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '446'
                group: '4'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 1, context: incidental}
              - id: '447'
                group: '4'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 2, context: incidental}
              - id: '448'
                group: '4'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 2, context: incidental}
              - id: '449'
                group: '4'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 3, context: incidental}
              - id: '450'
                group: '4'
                sex: M
                time: 105
                fate: terminal
                findings:
                - {organ: kidney, lesion: chronic progressive nephropathy, grade: 5, context: incidental}
      parameters:
      - name: format
        in: query
        required: false
        description: '`html` is a self-contained report and `csv` a flat table of results. This overrides
          the Accept header; with neither, the answer is JSON.'
        schema:
          type: string
          enum: [json, html, csv]
      security:
      - {}
      - api_key: []
  /v1/tests/comparisons:
    post:
      tags: [tests]
      summary: Compare each dose with the control, and find the NOEC
      description: 'One-sided tests of means (Dunnett, Williams, t tests, trend contrasts), of ranks

        (Jonckheere-Terpstra, Steel, Shirley), of proportions (Fisher, Cochran-Armitage, Rao-Scott)

        and by resampling, with checks of normality and equal variances. The example is made up.'
      operationId: compare_with_control
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ComparisonRequest'}
            example:
              method: williams
              adverse: decrease
              groups:
              - dose: 0
                values: [10.2, 9.8, 10.5, 10.1]
              - dose: 1
                values: [10.0, 10.4, 9.7, 9.9]
              - dose: 3
                values: [9.6, 9.1, 9.8, 9.3]
              - dose: 10
                values: [8.4, 8.9, 8.2, 8.8]
        required: true
      responses:
        '200':
          description: Each dose against the control, and the no-effect levels.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ComparisonResponse'}
        4XX:
          description: The request was refused; `errors` names each record and its remedy.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        5XX:
          description: The service is not ready, is busy, or has failed.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
      security:
      - {}
      - api_key: []
  /v1/tests/heterogeneity:
    post:
      tags: [tests]
      summary: Test a 2 x K table for heterogeneity
      description: Pearson's uncorrected chi-square, with its exact p-value and null distribution.
      operationId: heterogeneity_test
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/HeterogeneityRequest'}
            example:
              sizes: [25, 25, 25, 25]
              responders: [2, 0, 5, 1]
        required: true
      responses:
        '200':
          description: Pearson's test of a 2 x K table, asymptotic and exact.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/HeterogeneityResponse'}
        4XX:
          description: The request was refused; `errors` names each record and its remedy.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        5XX:
          description: The service is not ready, is busy, or has failed.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
      security:
      - {}
      - api_key: []
  /v1/tests/trend:
    post:
      tags: [tests]
      summary: Test a stratified table for trend
      description: 'With two columns these are the Cochran-Armitage, Mantel-Haenszel and Fisher tests;
        with more,

        the Kruskal-Wallis and Fry-Lee tests on mid-ranks.'
      operationId: trend_test
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/TrendRequest'}
            example:
              doses: [0, 1, 5, 25]
              strata:
              - - [1, 2]
                - [1, 2]
                - [2, 1]
                - [3, 0]
        required: true
      responses:
        '200':
          description: Heterogeneity, trend and pairwise tests of a stratified table.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TrendResponse'}
        4XX:
          description: The request was refused; `errors` names each record and its remedy.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        5XX:
          description: The service is not ready, is busy, or has failed.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
      security:
      - {}
      - api_key: []
  /v1/imports/{kind}:
    post:
      tags: [imports]
      summary: Turn files into a study
      description: 'Reads CSV, TSV and xlsx tables of any kind of study, and SEND or tumor.xpt files of
        a

        carcinogenicity study. Post the `study` of the answer to `/v1/studies/{kind}`. Each setting may

        also be sent as a form field of its own, as in `doses=0,10,30`.'
      operationId: import_files
      responses:
        '200':
          description: A study made from files, and how they were read.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ImportResponse'}
        4XX:
          description: The request was refused; `errors` names each record and its remedy.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        5XX:
          description: The service is not ready, is busy, or has failed.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
      parameters:
      - name: kind
        in: path
        required: true
        description: The kind of study.
        schema:
          type: string
          enum: [carcinogenicity]
        example: carcinogenicity
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [files]
              properties:
                files:
                  type: array
                  minItems: 1
                  items: {type: string, format: binary}
                  description: CSV, TSV, xlsx or SAS transport files, or a zip of them.
                settings: {$ref: '#/components/schemas/ImportSettings'}
            encoding:
              settings: {contentType: application/json}
      security:
      - {}
      - api_key: []
  /v1/imports/{kind}/template:
    get:
      tags: [imports]
      summary: Get a table to fill in
      description: The example study of this kind, as a CSV table that the import reads with no settings.
      operationId: get_import_template
      responses:
        '200':
          description: A table.
          content:
            text/csv:
              schema: {type: string}
        4XX:
          description: The request was refused; `errors` names each record and its remedy.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        5XX:
          description: The service is not ready, is busy, or has failed.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
      parameters:
      - name: kind
        in: path
        required: true
        description: The kind of study.
        schema:
          type: string
          enum: [carcinogenicity]
        example: carcinogenicity
      security:
      - {}
      - api_key: []
  /:
    get:
      tags: [page]
      summary: The front page
      description: A page on which to upload a study, read its report and download its results.
      operationId: front_page
      responses:
        '200':
          description: Successful Response
          content:
            text/html:
              schema: {type: string}
        4XX:
          description: The request was refused; `errors` names each record and its remedy.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        5XX:
          description: The service is not ready, is busy, or has failed.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
  /health/live:
    get:
      tags: [health]
      summary: Live
      description: The process is running.
      operationId: live
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Health'}
        4XX:
          description: The request was refused; `errors` names each record and its remedy.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        5XX:
          description: The service is not ready, is busy, or has failed.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
  /health/ready:
    get:
      tags: [health]
      summary: Ready
      description: A worker has loaded the kernels. Until then the answer is 503, with the progress.
      operationId: ready
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Health'}
        4XX:
          description: The request was refused; `errors` names each record and its remedy.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        5XX:
          description: The service is not ready, is busy, or has failed.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
  /metrics:
    get:
      tags: [health]
      summary: Metrics
      description: Counts and times of this replica's requests, in Prometheus's text format.
      operationId: metrics
      responses:
        '200':
          description: Successful Response
          content:
            text/plain:
              schema: {type: string}
        4XX:
          description: The request was refused; `errors` names each record and its remedy.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
        5XX:
          description: The service is not ready, is busy, or has failed.
          content:
            application/problem+json:
              schema: {$ref: '#/components/schemas/Problem'}
components:
  schemas:
    Adjusted:
      description: The increasing Peto trend at the lowest cut, adjusted across the study's lesions.
      properties:
        p: {description: The unadjusted one-sided p., type: number}
        method:
          description: How `p` was found.
          enum: [exact, bounded, monte_carlo, asymptotic]
          type: string
        holm: {description: 'Holm''s adjusted p, which bounds the chance of any false finding.', type: number}
        benjamini_hochberg: {description: The adjusted p that bounds the expected share of false findings.,
          type: number}
        discrete_bonferroni: {description: 'Bonferroni''s bound, with each lesion counted only as far
            as it could reach this p.', type: number}
      required: [p, method, holm, benjamini_hochberg, discrete_bonferroni]
      title: Adjusted
      type: object
    Animal:
      additionalProperties: false
      description: One animal, from its group to its necropsy.
      properties:
        id:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: integer}
          description: The animal's id, unique in the study.
        group:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: integer}
          description: The id of its group.
        sex:
          anyOf:
          - enum: [M, F]
            type: string
          - {type: 'null'}
          default: null
          description: M or F (`male` and `female` are accepted). Give it for all animals or none.
        time: {description: 'When it died or was killed, in `time_unit`.', maximum: 20000, minimum: 0,
          type: number}
        fate:
          description: '`died` (found dead or killed moribund), a planned `terminal` or `interim` kill,
            or

            `accidental`.'
          enum: [died, terminal, interim, accidental]
          type: string
        stratum:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: integer}
          - {type: 'null'}
          default: null
          description: A batch or other stratum within which animals are compared. Give it for all or
            none.
        examined: {default: true, description: False if no tissue was examined; the animal then counts
            for survival only., type: boolean}
        not_examined:
          description: Organs that were not examined. Any other organ without a finding is taken as clear.
          items: {maxLength: 200, minLength: 1, type: string}
          maxItems: 5000
          type: array
        findings:
          description: The lesions that were found.
          items: {$ref: '#/components/schemas/Finding'}
          maxItems: 5000
          type: array
      required: [id, group, time, fate]
      title: Animal
      type: object
    AnimalGroup:
      additionalProperties: false
      description: A treatment group.
      properties:
        id:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: integer}
          description: The group's id, by which animals refer to it.
        dose: {description: 'The dose, in `dose_unit`.', maximum: 1000000000000000.0, minimum: 0, type: number}
        male_dose:
          anyOf:
          - {maximum: 1000000000000000.0, minimum: 0, type: number}
          - {type: 'null'}
          default: null
          description: The dose of the males, where it is not `dose`.
        female_dose:
          anyOf:
          - {maximum: 1000000000000000.0, minimum: 0, type: number}
          - {type: 'null'}
          default: null
          description: The dose of the females, where it is not `dose`.
        score:
          anyOf:
          - {maximum: 1000000000000000.0, minimum: -1000000000000000.0, type: number}
          - {type: 'null'}
          default: null
          description: A score to use in trend tests in place of the dose. Give it for all groups or none.
      required: [id, dose]
      title: AnimalGroup
      type: object
    AnovaRow:
      description: One row of an analysis of variance.
      properties:
        source:
          description: The source of variation. `curvature`, `opposed_curvature` and `scatter` are the
            parts of `non_linearity`.
          enum: [preparations, regression, non_parallelism, non_parallelism_between_blocks, blanks, intersection,
            non_linearity, curvature, opposed_curvature, scatter, treatments, other_treatments, blocks,
            rows, columns, covariates, residual, total]
          type: string
        preparation:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: The preparation, if the row is one preparation's share of its source.
        df: {description: The degrees of freedom., type: integer}
        sum_of_squares: {description: The sum of squares. In quantal and log-mean assays it is weighted
            to be a chi-square., type: number}
        mean_square:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The sum of squares for each degree of freedom.
        statistic:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The F ratio; or chi-square, if `error_df` is null.
        error_df:
          anyOf:
          - {type: integer}
          - {type: 'null'}
          description: The degrees of freedom of the error against which the row was tested.
        p:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The upper-tail probability.
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          default: null
          description: Why there is no test.
      required: [source, preparation, df, sum_of_squares, mean_square, statistic, error_df, p, reason]
      title: AnovaRow
      type: object
    AssayCurve:
      description: The fit of one preparation.
      properties:
        preparation: {description: The preparation., type: string}
        common:
          anyOf:
          - {$ref: '#/components/schemas/AssayShape'}
          - {type: 'null'}
          description: Under the model that gives the potencies; null if the design does not determine
            it.
        separate:
          anyOf:
          - {$ref: '#/components/schemas/AssayShape'}
          - {type: 'null'}
          description: With parameters of its own; null if its doses or the design do not determine them.
        points:
          description: The `common` fit across this preparation's doses.
          items: {$ref: '#/components/schemas/AssayCurvePoint'}
          type: array
      required: [preparation, common, separate, points]
      title: AssayCurve
      type: object
    AssayCurvePoint:
      description: A point on a fitted line or curve, in the average block and at the mean covariates.
      properties:
        dose: {description: The dose., type: number}
        fitted: {description: 'The fitted response on the analysed scale, or the fitted proportion.',
          type: number}
      required: [dose, fitted]
      title: AssayCurvePoint
      type: object
    AssayError:
      description: The error variance of one response.
      properties:
        term:
          anyOf:
          - enum: [residual, pooled, model_residual, lack_of_fit, block_remainder, block_contrasts, two_strata]
            type: string
          - enum: [binomial, heterogeneity]
            type: string
          description: The term that was used. A quantal assay has `binomial` error, or a `heterogeneity`
            factor.
        variance:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: Its mean square; null if it has no degrees of freedom.
        df:
          anyOf:
          - {type: integer}
          - {type: 'null'}
          description: Its degrees of freedom; null for binomial error.
        slope_variance:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: The mean square that applies to the slope, where that differs.
        slope_df:
          anyOf:
          - {type: integer}
          - {type: 'null'}
          default: null
          description: Its degrees of freedom.
      required: [term, variance, df, slope_variance, slope_df]
      title: AssayError
      type: object
    AssayObservation:
      additionalProperties: false
      description: One animal, tube or well; in a quantal assay, one group.
      properties:
        id:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: integer}
          - {type: 'null'}
          default: null
          description: Its name, such as a well's, for messages and reports.
        dose: {description: 'The dose, not its logarithm. Give a dilution of 1 in 100 as 0.01.', maximum: 1000000000000000.0,
          minimum: 0, type: number}
        response:
          anyOf:
          - {maximum: 1000000000000000.0, minimum: -1000000000000000.0, type: number}
          - {type: 'null'}
          default: null
          description: The measured response; null if it was lost.
        block:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: integer}
          - {type: 'null'}
          default: null
          description: Its litter, pair, plate or other block.
        row:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: integer}
          - {type: 'null'}
          default: null
          description: Its row in a Latin square, or its period in a cross-over.
        column:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: integer}
          - {type: 'null'}
          default: null
          description: Its column in a Latin square. Separate squares need separate labels.
        use:
          default: fit
          description: '`error_only` keeps a control or an off-line dose for the error alone. `imputed`
            marks a value

            put in a gap, which costs the error a degree of freedom. `excluded` leaves it out.'
          enum: [fit, imputed, error_only, excluded]
          type: string
        reason:
          anyOf:
          - {maxLength: 1000, type: string}
          - {type: 'null'}
          default: null
          description: Why it is excluded, echoed in the result.
        preparation:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: integer}
          - {type: 'null'}
          default: null
          description: The standard or a test preparation. A blank or a control needs none.
        n:
          anyOf:
          - {maximum: 1000000, minimum: 0, type: integer}
          - {type: 'null'}
          default: null
          description: 'Quantal assays: the number of subjects.'
        responders:
          anyOf:
          - {maximum: 1000000, minimum: 0, type: integer}
          - {type: 'null'}
          default: null
          description: 'Quantal assays: the number that responded.'
        covariates:
          additionalProperties: {maximum: 1000000000000000.0, minimum: -1000000000000000.0, type: number}
          default: {}
          description: Measurements to adjust for, such as initial weight, by name.
          maxProperties: 10
          propertyNames: {maxLength: 200, minLength: 1}
          type: object
      required: [dose]
      title: AssayObservation
      type: object
    AssayOutlier:
      description: An observation that lies far from the fit. It stays in the analysis.
      properties:
        index: {description: 'Its position in `observations`, from 0.', type: integer}
        id:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: Its id, as sent.
        p: {description: 'The two-sided p of its externally studentized residual, times the number of
            residuals.', type: number}
      required: [index, id, p]
      title: AssayOutlier
      type: object
    AssayParameter:
      description: An estimate with its two-sided limits, which are null without an error variance.
      properties:
        estimate: {description: The estimate., type: number}
        standard_error:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: Its standard error.
        lower:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: The lower confidence limit.
        upper:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: The upper confidence limit.
      required: [estimate, standard_error, lower, upper]
      title: AssayParameter
      type: object
    AssayPoint:
      description: An analysed observation. Responses are on the analysed scale, or proportions if quantal.
      properties:
        index: {description: 'Its position in `observations`, from 0.', type: integer}
        id:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: Its id, as sent.
        preparation:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: Its preparation.
        dose: {description: Its dose., type: number}
        use:
          description: How it was used; `imputed` also marks a filled gap.
          enum: [fit, imputed, error_only, excluded]
          type: string
        response: {description: Its response., type: number}
        fitted:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The value under the model that gives the potencies, with its block and covariates.
        residual:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The response less the fitted value.
        standardized_residual:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The residual over its standard error; Pearson's residual in a quantal assay.
      required: [index, id, preparation, dose, use, response, fitted, residual, standardized_residual]
      title: AssayPoint
      type: object
    AssayPreparation:
      additionalProperties: false
      description: What is known or assumed of a preparation's potency.
      properties:
        id:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: integer}
          description: Its name in the observations.
        assigned_potency:
          anyOf:
          - {exclusiveMinimum: 0, maximum: 1000000000000000.0, type: number}
          - {type: 'null'}
          default: null
          description: The standard's known potency.
        assumed_potency:
          anyOf:
          - {exclusiveMinimum: 0, maximum: 1000000000000000.0, type: number}
          - {type: 'null'}
          default: null
          description: A test preparation's labelled or expected potency.
        potency_unit:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: 'null'}
          default: null
          description: The unit of that potency, such as IU/mg.
      required: [id]
      title: AssayPreparation
      type: object
    AssayResidualChecks:
      description: Normality, equal variance and outliers. A p below 0.01 gives a warning.
      properties:
        normality: {$ref: '#/components/schemas/Normality', description: The Shapiro-Wilk test of the
            standardized residuals.}
        bartlett: {$ref: '#/components/schemas/ChiSquare', description: Bartlett's test of equal variance
            within treatments; approximate in blocks.}
        levene: {$ref: '#/components/schemas/FTest', description: 'Levene''s test of the same, which depends
            less on normality.'}
        line_variances:
          description: 'Parallel lines: whether the preparations scatter alike about their own lines.'
          items: {$ref: '#/components/schemas/LineVarianceTest'}
          type: array
        outliers:
          description: The observations with an adjusted p below 0.01.
          items: {$ref: '#/components/schemas/AssayOutlier'}
          type: array
      required: [normality, bartlett, levene, line_variances, outliers]
      title: AssayResidualChecks
      type: object
    AssayShape:
      description: The parameters of one line or curve. Those that its model lacks are null.
      properties:
        slope: {$ref: '#/components/schemas/AssayParameter', description: 'The slope, on the same scale
            as the assay''s `slope`.'}
        intercept:
          anyOf:
          - {$ref: '#/components/schemas/AssayParameter'}
          - {type: 'null'}
          default: null
          description: A line's height at a dose of 1, or at 0 in a slope-ratio assay. It is a normal
            deviate or a logit in a quantal assay, and a log10 in a log-mean assay.
        lower_asymptote:
          anyOf:
          - {$ref: '#/components/schemas/AssayParameter'}
          - {type: 'null'}
          default: null
          description: The lower plateau of a four-parameter curve.
        upper_asymptote:
          anyOf:
          - {$ref: '#/components/schemas/AssayParameter'}
          - {type: 'null'}
          default: null
          description: Its upper plateau.
        ed50:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: The dose half-way up a four-parameter or quantal curve.
      required: [slope, intercept, lower_asymptote, upper_asymptote, ed50]
      title: AssayShape
      type: object
    AssaySize:
      description: A number of responses, and the precision to expect of it.
      properties:
        precision_index: {description: The lambda that is planned for., type: number}
        n_unrounded: {description: 'The responses in all, before they are rounded.', type: number}
        n: {description: The responses in all., type: integer}
        n_standard: {description: 'Those for the standard, over all its doses.', type: integer}
        n_per_test: {description: 'Those for each test preparation, over all its doses.', type: integer}
        log_standard_error: {description: The standard error of each log10 potency with these whole numbers.,
          type: number}
        percent_standard_error: {description: The same as a percentage of the potency., type: number}
      required: [precision_index, n_unrounded, n, n_standard, n_per_test, log_standard_error, percent_standard_error]
      title: AssaySize
      type: object
    AssaySizeOptions:
      additionalProperties: false
      description: The options of a plan.
      properties:
        confidence: {default: 0.95, description: 'The level of the two-sided limits of lambda, of which
            the guarded plan takes the upper.', maximum: 0.999999, minimum: 0.5, type: number}
      title: AssaySizeOptions
      type: object
    AssaySizeRequest:
      additionalProperties: false
      description: A method's lambda, and either the precision wanted or the responses to be had.
      properties:
        confidence: {default: 0.95, description: 'The level of the two-sided limits of lambda, of which
            the guarded plan takes the upper.', maximum: 0.999999, minimum: 0.5, type: number}
        precision_index: {description: 'Lambda: the standard deviation of a response over the slope per
            log10 of dose.', maximum: 100, minimum: 1.0e-09, type: number}
        precision_index_standard_error:
          anyOf:
          - {maximum: 100, minimum: 1.0e-09, type: number}
          - {type: 'null'}
          default: null
          description: Its standard error, for a guarded plan.
        df:
          anyOf:
          - {maximum: 1000000, minimum: 1, type: number}
          - {type: 'null'}
          default: null
          description: The degrees of freedom of the variance behind lambda; without them t is a normal
            deviate.
        percent_standard_error:
          anyOf:
          - {maximum: 10000.0, minimum: 0.001, type: number}
          - {type: 'null'}
          default: null
          description: 'The standard error wanted, as a percentage of the potency: 10 for 10%.'
        n:
          anyOf:
          - {maximum: 1000000, minimum: 0, type: integer}
          - {type: 'null'}
          default: null
          description: The responses in all, in place of `percent_standard_error`.
        test_preparations: {default: 1, description: How many test preparations share the standard., maximum: 1000,
          minimum: 1, type: integer}
      required: [precision_index]
      title: AssaySizeRequest
      type: object
    AssaySizeResponse:
      description: The number of responses, their split between the preparations, and their precision.
      properties:
        expected: {$ref: '#/components/schemas/AssaySize', description: The plan if lambda is as given.}
        guarded:
          anyOf:
          - {$ref: '#/components/schemas/AssaySize'}
          - {type: 'null'}
          description: The plan if lambda is at its upper confidence limit.
        guarded_reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: Why there is no guarded plan.
        warnings:
          description: What was assumed or left out, and what calls for care.
          items: {$ref: '#/components/schemas/Notice'}
          type: array
        provenance: {$ref: '#/components/schemas/Provenance_AssaySizeOptions_', description: What it takes
            to repeat this result.}
      required: [expected, guarded, guarded_reason, warnings, provenance]
      title: AssaySizeResponse
      type: object
    AssayTreatment:
      description: One preparation at one dose. The blanks, or a quantal assay's controls, are one treatment.
      properties:
        preparation:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: The preparation; null for blanks and controls.
        dose: {description: The dose., type: number}
        n: {description: 'The number of responses, or of subjects in a quantal assay.', type: integer}
        mean: {description: 'Their mean on the analysed scale, or the proportion that responded.', type: number}
        variance:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: Their variance, blocks ignored. Null for one response, and in a quantal assay.
        fitted:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The mean of their fitted values.
      required: [preparation, dose, n, mean, variance, fitted]
      title: AssayTreatment
      type: object
    AssayVerdict:
      description: The conclusion of the validity tests.
      properties:
        outcome:
          description: '`invalid` if a decisive test failed. `inconclusive` if none did, but a potency
            has no limits or the similarity of a preparation could not be tested.'
          enum: [valid, invalid, inconclusive]
          type: string
        reasons:
          description: What failed, and what could not be tested.
          items: {type: string}
          type: array
      required: [outcome, reasons]
      title: AssayVerdict
      type: object
    Assumptions:
      description: Whether the replicates look normal, with one variance in every group.
      properties:
        shapiro_wilk: {$ref: '#/components/schemas/Normality', description: The normality of the deviations
            from the group means.}
        levene: {$ref: '#/components/schemas/FTest', description: 'Equal variances, from the absolute
            deviations.'}
        normal_scores: {$ref: '#/components/schemas/FTest', description: 'Equal variances, from the normal
            scores of the absolute deviations.'}
        bartlett: {$ref: '#/components/schemas/ChiSquare', description: 'Equal variances, if the values
            are normal.'}
        variance_ratios:
          description: 'For each dose and the control: the larger variance over the smaller, with a two-sided
            p.'
          items: {$ref: '#/components/schemas/FTest'}
          type: array
      required: [shapiro_wilk, levene, normal_scores, bartlett, variance_ratios]
      title: Assumptions
      type: object
    Attention:
      description: A lesion that a reader should look at.
      properties:
        organ: {description: The organ., type: string}
        lesion: {description: The lesion., type: string}
        sex:
          anyOf:
          - enum: [M, F, combined]
            type: string
          - {type: 'null'}
          description: The sex.
        index: {description: 'Its position in `lesions`, from 0.', type: integer}
        direction:
          description: The direction of the strongest evidence.
          enum: [increase, decrease]
          type: string
        p: {description: The smallest one-sided p among the tests named in `message`., type: number}
        message: {description: 'The evidence, in words.', type: string}
      required: [organ, lesion, sex, index, direction, p, message]
      title: Attention
      type: object
    BackgroundRate:
      additionalProperties: false
      description: The rate of a lesion in historical controls, which decides whether it is rare.
      properties:
        organ: {description: The organ., maxLength: 200, minLength: 1, type: string}
        lesion: {description: The lesion., maxLength: 200, minLength: 1, type: string}
        sex:
          anyOf:
          - enum: [M, F]
            type: string
          - {type: 'null'}
          default: null
          description: The sex to which the rate applies; both by default.
        rate: {description: 'The share of control animals affected, from 0 to 1.', maximum: 1, minimum: 0,
          type: number}
      required: [organ, lesion, rate]
      title: BackgroundRate
      type: object
    BioassayOptions:
      additionalProperties: false
      description: How to analyse a potency assay.
      properties:
        transform:
          default: none
          description: The function of the response that is analysed; `log` is the natural logarithm.
          enum: [none, log, log10, square_root, square, reciprocal]
          type: string
        transform_offset: {default: 0.0, description: 'Added to each response before the transform; minus
            the mean blank, for instance.', maximum: 1000000000000000.0, minimum: -1000000000000000.0,
          type: number}
        missing_values:
          default: exact
          description: '`exact` fits the responses that exist. `fill` analyses least-squares replacements
            as though

            they had been observed, as older manuals do.'
          enum: [exact, fill]
          type: string
        confidence: {default: 0.95, description: The level of the two-sided limits., maximum: 0.999999,
          minimum: 0.5, type: number}
        alpha: {default: 0.05, description: The level of each validity test., maximum: 0.5, minimum: 1.0e-06,
          type: number}
        error_term:
          default: auto
          description: '`residual` is the error within treatments and blocks; `pooled` adds non-linearity
            to it;

            `model_residual` adds every deviation from the model; `lack_of_fit` is the scatter of dose

            means alone. For parallel lines in blocks, `block_remainder` and `block_contrasts` allow for
            a

            slope that varies between blocks, and `two_strata` gives the slope an error of its own. `auto`

            is `residual` for lines on log dose (`pooled` without replicates), else `model_residual`.'
          enum: [auto, residual, pooled, model_residual, lack_of_fit, block_remainder, block_contrasts,
            two_strata]
          type: string
        equivalence_margins:
          default: []
          description: If given, equivalence tests decide on similarity in place of the significance test.
          items: {$ref: '#/components/schemas/EquivalenceMargin'}
          maxItems: 7
          type: array
        equivalence_confidence: {default: 0.9, description: The level of the two-sided limits that must
            lie within the margins., maximum: 0.999999, minimum: 0.5, type: number}
        link:
          default: probit
          description: 'Quantal assays: the scale on which the lines are straight.'
          enum: [probit, logit]
          type: string
        background:
          anyOf:
          - enum: [auto, estimate, none]
            type: string
          - {exclusiveMaximum: 1, minimum: 0, type: number}
          default: auto
          description: 'Quantal assays: the natural response, as a known proportion or a rule. `auto`
            estimates it

            if a subject responded at dose 0.'
        heterogeneity:
          default: auto
          description: 'Quantal assays: when to multiply variances by chi-square over its degrees of freedom.
            `auto`

            does so if that is significant at `alpha`.'
          enum: [auto, always, never]
          type: string
        dose_power: {default: 1.0, description: 'Slope-ratio assays: the power of the dose on which the
            response is linear.', maximum: 3, minimum: 0.1, type: number}
      title: BioassayOptions
      type: object
    BioassayResponse:
      description: The analysis of a potency assay.
      properties:
        model:
          description: The model that was fitted.
          enum: [parallel_line, slope_ratio, quantal, log_mean, four_parameter]
          type: string
        standard: {description: The standard preparation., type: string}
        dose_unit:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: The unit of dose, as sent.
        response_unit:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: The unit of the response before any transform, as sent.
        status:
          description: '`ok` if some preparation has a potency with limits; otherwise the state that prevents
            it.'
          enum: [ok, slope_not_significant, zero_slope, no_error_df, zero_residual_variance, error_term_unavailable,
            confounded, too_few_doses, no_observations, not_positive, no_response, total_response, response_without_exposure,
            separation, not_identifiable]
          type: string
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: What any other status means here.
        verdict: {$ref: '#/components/schemas/AssayVerdict', description: Whether the assay is valid.
            An invalid assay still shows its figures.}
        potencies:
          description: One for each test preparation, as they first appear in the observations.
          items: {$ref: '#/components/schemas/Potency'}
          type: array
        validity:
          description: The tests behind the verdict.
          items: {$ref: '#/components/schemas/ValidityTest'}
          type: array
        anova:
          description: The analysis of variance. Blocks, rows, columns and covariates are adjusted for
            treatments, so the rows add up to the total only in an orthogonal design.
          items: {$ref: '#/components/schemas/AnovaRow'}
          type: array
        error:
          anyOf:
          - {$ref: '#/components/schemas/AssayError'}
          - {type: 'null'}
          description: The error on which the limits rest.
        slope:
          anyOf:
          - {$ref: '#/components/schemas/AssayParameter'}
          - {type: 'null'}
          description: The common slope on log10 dose. In a slope-ratio assay it is the standard's slope
            on dose, and for four-parameter curves the Hill slope.
        precision_index:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: Lambda, the standard deviation of one response in units of log10 dose; in a slope-ratio
            assay, in units of the standard's dose. Smaller is better.
        similarity:
          description: Each test preparation's own curve against the standard's, with any equivalence
            test.
          items: {$ref: '#/components/schemas/Similarity'}
          type: array
        curves:
          description: The fitted line or curve of each preparation, the standard first.
          items: {$ref: '#/components/schemas/AssayCurve'}
          type: array
        treatments:
          description: Each preparation at each dose.
          items: {$ref: '#/components/schemas/AssayTreatment'}
          type: array
        points:
          description: Each analysed observation, with its fitted value and residual.
          items: {$ref: '#/components/schemas/AssayPoint'}
          type: array
        residual_checks:
          anyOf:
          - {$ref: '#/components/schemas/AssayResidualChecks'}
          - {type: 'null'}
          description: Normality, equal variance and outliers. Null for quantal assays, and without a
            fit.
        goodness_of_fit:
          anyOf:
          - {$ref: '#/components/schemas/GoodnessOfFit'}
          - {type: 'null'}
          description: 'Quantal assays: how well the parallel curves fit the counts.'
        background:
          anyOf:
          - {$ref: '#/components/schemas/AssayParameter'}
          - {type: 'null'}
          description: 'Quantal assays: the natural response.'
        contrasts:
          description: 'Parallel lines with equal replication and one dose ratio: contrasts of treatment
            totals.'
          items: {$ref: '#/components/schemas/FactorialContrast'}
          type: array
        blocks:
          anyOf:
          - {$ref: '#/components/schemas/BlockAnalysis'}
          - {type: 'null'}
          description: 'Parallel lines in blocks: what blocking gained, and whether its error is homogeneous.'
        covariates:
          anyOf:
          - {$ref: '#/components/schemas/CovariateAnalysis'}
          - {type: 'null'}
          description: 'Parallel lines with covariates: their effects, and the two-stage adjustment.'
        exclusions:
          description: The observations that the caller left out.
          items: {$ref: '#/components/schemas/ExcludedObservation'}
          type: array
        missing:
          description: The observations without a response.
          items: {$ref: '#/components/schemas/MissingObservation'}
          type: array
        warnings:
          description: What was assumed or left out, and what calls for care.
          items: {$ref: '#/components/schemas/Notice'}
          type: array
        study_id:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: The study's name, as sent.
        metadata:
          anyOf:
          - {additionalProperties: true, type: object}
          - {type: 'null'}
          description: The request's `metadata`, untouched.
        provenance: {$ref: '#/components/schemas/Provenance_BioassayOptions_', description: What it takes
            to repeat this result.}
      required: [model, standard, dose_unit, response_unit, status, reason, verdict, potencies, validity,
        anova, error, slope, precision_index, similarity, curves, treatments, points, residual_checks,
        goodness_of_fit, background, contrasts, blocks, covariates, exclusions, missing, warnings, study_id,
        metadata, provenance]
      title: BioassayResponse
      type: object
    BioassayStudy:
      additionalProperties: false
      description: Responses to a standard and to one or more test preparations.
      properties:
        study_id:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: integer}
          - {type: 'null'}
          default: null
          description: The study's name, echoed in the result.
        metadata:
          anyOf:
          - {additionalProperties: true, type: object}
          - {type: 'null'}
          default: null
          description: Anything else, echoed untouched.
        model:
          description: '`parallel_line` and `four_parameter` fit a graded response to log dose, `slope_ratio`
            to

            dose. `quantal` fits counts. `log_mean` is for a response of constant variance whose mean
            is

            linear in log dose on the log scale.'
          enum: [parallel_line, slope_ratio, quantal, log_mean, four_parameter]
          type: string
        standard:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: integer}
          description: The preparation against which the others are assayed.
        preparations:
          default: []
          description: Assigned and assumed potencies. Without them each potency is a ratio.
          items: {$ref: '#/components/schemas/AssayPreparation'}
          maxItems: 100
          type: array
        dose_basis:
          anyOf:
          - enum: [activity, amount]
            type: string
          - {type: 'null'}
          default: null
          description: '`activity`: doses are units of activity, reckoned from the assumed potencies,
            which multiply

            the ratios. `amount`: doses are masses, volumes or dilutions, and the standard''s assigned

            potency multiplies the ratios. Required with an assigned potency; otherwise `activity`.'
        dose_unit:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: 'null'}
          default: null
          description: The unit of dose, for reports.
        response_unit:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: 'null'}
          default: null
          description: The unit of the response, for reports.
        observations:
          description: 'The observations. A dose of 0 is a blank in a slope-ratio assay and a control
            in a quantal

            one.'
          items: {$ref: '#/components/schemas/AssayObservation'}
          maxItems: 10000
          minItems: 2
          type: array
        options: {$ref: '#/components/schemas/BioassayOptions', description: How to analyse the assay.}
      required: [model, standard, observations]
      title: BioassayStudy
      type: object
    BlockAnalysis:
      description: What the blocks did.
      properties:
        efficiency:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The error variance without blocks over that with them; 1.5 saves a third of the
            subjects.
        between_variance:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The error of `non_parallelism_between_blocks`, in a design that confounds parallelism.
        error_parts:
          anyOf:
          - {$ref: '#/components/schemas/BlockErrorParts'}
          - {type: 'null'}
          description: Null unless three or more blocks each hold every treatment, and nothing else is
            fitted.
      required: [efficiency, between_variance, error_parts]
      title: BlockAnalysis
      type: object
    BlockErrorParts:
      description: The interaction of complete blocks with treatments, in three parts that should agree.
      properties:
        preparations_variance: {description: The mean square of blocks by the test preparations against
            the standard., type: number}
        slope_variance: {description: The mean square of blocks by slope., type: number}
        remainder_variance:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The mean square of blocks by non-parallelism and curvature, in blocks without gaps.
        preparations_test: {$ref: '#/components/schemas/FTest', description: The first against the remainder.}
        slope_test: {$ref: '#/components/schemas/FTest', description: The second against the remainder.}
        correlation:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: Of the first two contrasts across blocks. A slope that varies makes them correlate.
        correlation_p:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: Its two-sided p-value.
      required: [preparations_variance, slope_variance, remainder_variance, preparations_test, slope_test,
        correlation, correlation_p]
      title: BlockErrorParts
      type: object
    CarcinogenicityOptions-Input:
      additionalProperties: false
      description: The options of a carcinogenicity study.
      properties:
        work_budget: {default: 4000000000, description: 'The operations that all exact tests of the request
            may take together; 1e9 is about a second.

            The server caps it.', maximum: 1000000000000000, minimum: 0, type: integer}
        seed: {default: 1, description: The seed of any Monte Carlo test., maximum: 9007199254740992,
          minimum: 0, type: integer}
        continuity_correction:
          default: none
          description: 'For asymptotic pairwise tests: `yates` takes 0.5 from |O - E| down to 0, and

            `yates_unfloored` lets it pass 0, as Fry, Lee and Hamling''s tables do.'
          enum: [none, yates, yates_unfloored]
          type: string
        exact:
          default: all
          description: 'Which tests get exact p-values: all, all but those on grades, or none.'
          enum: [all, binary, none]
          type: string
        detail: {default: false, description: 'Add the working: subtables, covariances, and fatal and
            incidental parts.', type: boolean}
        control:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: integer}
          - items:
              anyOf:
              - {maxLength: 200, minLength: 1, type: string}
              - {type: integer}
            maxItems: 20
            minItems: 1
            type: array
          - {type: 'null'}
          default: null
          description: 'The control group, or several to pool; other groups at that dose are left out.
            By default

            all groups at the lowest dose are pooled.'
        sexes:
          default: separate
          description: Analyse each sex apart, both together stratified by sex, or both ways.
          enum: [separate, combined, both]
          type: string
        interval_ends:
          anyOf:
          - items: {maximum: 20000, minimum: 0, type: number}
            maxItems: 200
            type: array
          - {type: 'null'}
          default: null
          description: 'The rising ends of the intervals of death, each included in its interval; automatic
            by

            default. Later deaths form one more interval.'
        terminal_time:
          anyOf:
          - {exclusiveMinimum: 0, maximum: 20000, type: number}
          - {type: 'null'}
          default: null
          description: 'The time from which an animal has full weight in poly-k. By default it is the
            start of the

            terminal kill or, without one, the last death.'
        early_terminal_kill:
          default: own_stratum
          description: What to do with a terminal kill that came four weeks or more before the last.
          enum: [own_stratum, with_decedents]
          type: string
        cuts:
          default: [1]
          description: The rising grades from which a graded lesion counts as present, or `all`.
          oneOf:
          - items: {maximum: 20, minimum: 1, type: integer}
            maxItems: 20
            minItems: 1
            type: array
          - {const: all, type: string}
        undetermined_context:
          default: incidental
          description: How to take a decedent's finding whose context is undetermined or missing.
          enum: [incidental, fatal]
          type: string
        poly_k: {default: 3.0, description: The power k of the poly-k weights., maximum: 20, minimum: 0.1,
          type: number}
        fda: {$ref: '#/components/schemas/FdaThresholds', description: FDA's thresholds.}
        attention_level: {default: 0.01, description: A lesion is listed under `attention` if a one-sided
            p is below this or FDA's threshold., maximum: 0.5, minimum: 1.0e-06, type: number}
      title: CarcinogenicityOptions
      type: object
    CarcinogenicityOptions-Output:
      additionalProperties: false
      description: The options of a carcinogenicity study.
      properties:
        work_budget: {default: 4000000000, description: 'The operations that all exact tests of the request
            may take together; 1e9 is about a second.

            The server caps it.', maximum: 1000000000000000, minimum: 0, type: integer}
        seed: {default: 1, description: The seed of any Monte Carlo test., maximum: 9007199254740992,
          minimum: 0, type: integer}
        continuity_correction:
          default: none
          description: 'For asymptotic pairwise tests: `yates` takes 0.5 from |O - E| down to 0, and

            `yates_unfloored` lets it pass 0, as Fry, Lee and Hamling''s tables do.'
          enum: [none, yates, yates_unfloored]
          type: string
        exact:
          default: all
          description: 'Which tests get exact p-values: all, all but those on grades, or none.'
          enum: [all, binary, none]
          type: string
        detail: {default: false, description: 'Add the working: subtables, covariances, and fatal and
            incidental parts.', type: boolean}
        control:
          anyOf:
          - items: {maxLength: 200, minLength: 1, type: string}
            maxItems: 20
            minItems: 1
            type: array
          - {type: 'null'}
          default: null
          description: 'The control group, or several to pool; other groups at that dose are left out.
            By default

            all groups at the lowest dose are pooled.'
        sexes:
          default: separate
          description: Analyse each sex apart, both together stratified by sex, or both ways.
          enum: [separate, combined, both]
          type: string
        interval_ends:
          anyOf:
          - items: {maximum: 20000, minimum: 0, type: number}
            maxItems: 200
            type: array
          - {type: 'null'}
          default: null
          description: 'The rising ends of the intervals of death, each included in its interval; automatic
            by

            default. Later deaths form one more interval.'
        terminal_time:
          anyOf:
          - {exclusiveMinimum: 0, maximum: 20000, type: number}
          - {type: 'null'}
          default: null
          description: 'The time from which an animal has full weight in poly-k. By default it is the
            start of the

            terminal kill or, without one, the last death.'
        early_terminal_kill:
          default: own_stratum
          description: What to do with a terminal kill that came four weeks or more before the last.
          enum: [own_stratum, with_decedents]
          type: string
        cuts:
          default: [1]
          description: The rising grades from which a graded lesion counts as present, or `all`.
          oneOf:
          - items: {maximum: 20, minimum: 1, type: integer}
            maxItems: 20
            minItems: 1
            type: array
          - {const: all, type: string}
        undetermined_context:
          default: incidental
          description: How to take a decedent's finding whose context is undetermined or missing.
          enum: [incidental, fatal]
          type: string
        poly_k: {default: 3.0, description: The power k of the poly-k weights., maximum: 20, minimum: 0.1,
          type: number}
        fda: {$ref: '#/components/schemas/FdaThresholds', description: FDA's thresholds.}
        attention_level: {default: 0.01, description: A lesion is listed under `attention` if a one-sided
            p is below this or FDA's threshold., maximum: 0.5, minimum: 1.0e-06, type: number}
      title: CarcinogenicityOptions
      type: object
    CarcinogenicityResponse:
      description: The analysis of a carcinogenicity study.
      properties:
        attention:
          description: 'The lesions that need a reader''s attention: increases first, then by p.'
          items: {$ref: '#/components/schemas/Attention'}
          type: array
        lesions:
          description: Every lesion, in each sex that has a record of it, by organ and name.
          items: {$ref: '#/components/schemas/Lesion'}
          type: array
        cohorts:
          description: The groups and survival of each sex.
          items: {$ref: '#/components/schemas/CohortResult'}
          type: array
        intervals:
          description: The intervals of death and the planned kills of each sex.
          items: {$ref: '#/components/schemas/Intervals'}
          type: array
        warnings:
          description: What was assumed or left out, and what calls for care.
          items: {$ref: '#/components/schemas/Notice'}
          type: array
        study_id:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: The study's name, as sent.
        metadata:
          anyOf:
          - {additionalProperties: true, type: object}
          - {type: 'null'}
          description: The request's `metadata`, untouched.
        provenance: {$ref: '#/components/schemas/Provenance_CarcinogenicityOptions_', description: What
            it takes to repeat this result.}
      required: [attention, lesions, cohorts, intervals, warnings, study_id, metadata, provenance]
      title: CarcinogenicityResponse
      type: object
    CarcinogenicityStudy:
      additionalProperties: false
      description: Animals with their times of death, fates and findings.
      properties:
        study_id:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: integer}
          - {type: 'null'}
          default: null
          description: The study's name, echoed in the result.
        metadata:
          anyOf:
          - {additionalProperties: true, type: object}
          - {type: 'null'}
          default: null
          description: Anything else, echoed untouched.
        time_unit:
          description: The unit of every time in the request and the result.
          enum: [day, week]
          type: string
        dose_unit:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: 'null'}
          default: null
          description: The unit of dose, for reports.
        groups:
          description: The treatment groups.
          items: {$ref: '#/components/schemas/AnimalGroup'}
          maxItems: 20
          minItems: 2
          type: array
        animals:
          description: The animals.
          items: {$ref: '#/components/schemas/Animal'}
          maxItems: 25000
          minItems: 1
          type: array
        combinations:
          default: []
          description: Lesions to analyse as one, beside their members.
          items: {$ref: '#/components/schemas/LesionCombination'}
          maxItems: 200
          type: array
        progressions:
          default: []
          description: Lesions to analyse on one scale of severity, beside their stages.
          items: {$ref: '#/components/schemas/LesionProgression'}
          maxItems: 200
          type: array
        background_rates:
          default: []
          description: Historical control rates. Without one, the concurrent control decides if a lesion
            is rare.
          items: {$ref: '#/components/schemas/BackgroundRate'}
          maxItems: 10000
          type: array
        options: {$ref: '#/components/schemas/CarcinogenicityOptions-Input', description: How to analyse
            the study.}
      required: [time_unit, groups, animals]
      title: CarcinogenicityStudy
      type: object
    ChartCounts:
      description: Where the points of one period lie.
      properties:
        n: {description: The points that have a value., type: integer}
        below_centre: {description: Those below the centre line., type: integer}
        above_centre: {description: Those above the centre line., type: integer}
        below_lower: {description: Those below their lower limit., type: integer}
        above_upper: {description: Those above their upper limit., type: integer}
        outside: {description: Those beyond either limit., type: integer}
      required: [n, below_centre, above_centre, below_lower, above_upper, outside]
      title: ChartCounts
      type: object
    ChartPoint:
      description: One assay on a control chart.
      properties:
        id: {description: The assay., type: string}
        baseline: {description: Whether it helped to set the limits., type: boolean}
        value:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: What is plotted.
        lower: {description: The lower control limit for this assay., type: number}
        upper: {description: The upper control limit for this assay., type: number}
        position:
          anyOf:
          - enum: [below, inside, above]
            type: string
          - {type: 'null'}
          description: Where the value lies against its limits.
        in_run: {description: Whether it is one of 8 or more in a row on one side of the median of a stable
            process., type: boolean}
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          default: null
          description: Why there is no value.
      required: [id, baseline, value, lower, upper, position, in_run, reason]
      title: ChartPoint
      type: object
    ChartedAssay:
      additionalProperties: false
      description: One assay or standard curve.
      properties:
        id:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: integer}
          - {type: 'null'}
          default: null
          description: Its name or date; by default its position in the list, from 1.
        error_variance:
          anyOf:
          - {maximum: 1.0e+30, minimum: 0, type: number}
          - {type: 'null'}
          default: null
          description: The error mean square.
        error_sum_of_squares:
          anyOf:
          - {maximum: 1.0e+30, minimum: 0, type: number}
          - {type: 'null'}
          default: null
          description: The error sum of squares, in place of `error_variance`.
        df: {description: The degrees of freedom of the error., maximum: 1000000, minimum: 1, type: integer}
        slope: {description: 'The slope, per log10 of dose.', maximum: 1000000000000000.0, minimum: -1000000000000000.0,
          type: number}
        sxx: {description: 'The sum of squares of log10 dose about its mean, over all responses and summed
            over the

            preparations. It equals the error variance over the squared standard error of the slope.',
          maximum: 1000000000000000.0, minimum: 1.0e-15, type: number}
        baseline:
          anyOf:
          - {type: boolean}
          - {type: 'null'}
          default: null
          description: 'Whether it helps to set the limits. If no assay is marked true, all do but those
            marked

            false.'
      required: [df, slope, sxx]
      title: ChartedAssay
      type: object
    ChiSquare:
      description: A statistic referred to the chi-square distribution.
      properties:
        statistic:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The chi-square statistic.
        df:
          anyOf:
          - {type: integer}
          - {type: 'null'}
          description: Its degrees of freedom.
        p:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The asymptotic upper-tail probability.
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          default: null
          description: Why there is no test.
      required: [statistic, df, p, reason]
      title: ChiSquare
      type: object
    CohortGroup:
      description: A group as it was analysed in one sex.
      properties:
        id: {description: The id; pooled controls have their ids joined by `+`., type: string}
        pooled_from:
          description: The groups of the request that it holds.
          items: {type: string}
          type: array
        dose: {description: Its dose., type: number}
        score: {description: Its score in trend tests., type: number}
        animals: {description: The number of animals., type: integer}
        deaths: {description: The animals whose fate is `died`., type: integer}
        last_time:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: When its last animal left the study; null if it has none.
        survival:
          description: The Kaplan-Meier curve.
          items: {$ref: '#/components/schemas/SurvivalStep'}
          type: array
      required: [id, pooled_from, dose, score, animals, deaths, last_time, survival]
      title: CohortGroup
      type: object
    CohortResult:
      description: The design and survival of one sex.
      properties:
        sex:
          anyOf:
          - enum: [M, F, combined]
            type: string
          - {type: 'null'}
          description: The sex.
        control: {description: The id of the control group., type: string}
        groups:
          description: The groups, by rising dose.
          items: {$ref: '#/components/schemas/CohortGroup'}
          type: array
        log_rank: {$ref: '#/components/schemas/Test', description: Log-rank tests of mortality; planned
            kills and accidents are censored.}
      required: [sex, control, groups, log_rank]
      title: CohortResult
      type: object
    CollaborationRequest:
      additionalProperties: false
      description: The assays of a collaborative study.
      properties:
        confidence: {default: 0.95, description: The level of the two-sided limits., maximum: 0.999999,
          minimum: 0.5, type: number}
        alpha: {default: 0.05, description: The level of the tests that the assays agree., maximum: 0.5,
          minimum: 1.0e-06, type: number}
        input_confidence: {default: 0.95, description: The level of the `lower` and `upper` limits in
            the request., maximum: 0.999999, minimum: 0.5, type: number}
        small_sample_correction: {default: true, description: 'Allow for standard errors that are themselves
            estimates, as Bliss does. Without it the test

            is the plain chi-square, and the weighted mean has the variance 1 / sum of weights on the
            sum of

            the df, as is usual in the pharmacopoeias.', type: boolean}
        between_assay_estimator:
          default: auto
          description: 'The estimate of the variance between assays. `auto` is Cochran''s, unless the
            assays still

            disagree after it is added and DerSimonian and Laird''s is larger.'
          enum: [auto, cochran, dersimonian_laird]
          type: string
        assays:
          description: The result of each assay for each preparation.
          items: {$ref: '#/components/schemas/LaboratoryAssay'}
          maxItems: 2000
          minItems: 1
          type: array
        known_potencies:
          default: []
          description: Preparations against which to check the laboratories.
          items: {$ref: '#/components/schemas/KnownPotency'}
          maxItems: 100
          type: array
      required: [assays]
      title: CollaborationRequest
      type: object
    CollaborationResponse:
      description: Each preparation's potency over all laboratories, and how each laboratory departs from
        it.
      properties:
        preparations:
          description: Each preparation, in the order of the request.
          items: {$ref: '#/components/schemas/CollaborativePreparation'}
          type: array
        laboratories:
          description: Each laboratory.
          items: {$ref: '#/components/schemas/LaboratoryShift'}
          type: array
        warnings:
          description: What was assumed or left out, and what calls for care.
          items: {$ref: '#/components/schemas/Notice'}
          type: array
        provenance: {$ref: '#/components/schemas/Provenance_ReportedOptions_', description: What it takes
            to repeat this result.}
      required: [preparations, laboratories, warnings, provenance]
      title: CollaborationResponse
      type: object
    CollaborativePreparation:
      description: One preparation in all laboratories.
      properties:
        preparation: {description: The preparation., type: string}
        combination: {$ref: '#/components/schemas/Combination', description: 'The laboratories'' potencies,
            combined; each laboratory is one of its `assays`.'}
        recovery:
          anyOf:
          - {$ref: '#/components/schemas/Recovery'}
          - {type: 'null'}
          description: The combined estimate against the known potency, if there is one.
        precision: {$ref: '#/components/schemas/Reproducibility', description: The scatter within and
            between laboratories.}
        laboratories:
          description: Each laboratory that assayed it.
          items: {$ref: '#/components/schemas/LaboratoryPotency'}
          type: array
      required: [preparation, combination, recovery, precision, laboratories]
      title: CollaborativePreparation
      type: object
    ColumnMapping:
      description: How one column of a table was read.
      properties:
        file: {description: 'The file, with the sheet or the member of an archive.', type: string}
        column: {description: The column's heading., type: string}
        field:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: What it was read as; null if it was not used.
        terms:
          additionalProperties: {type: string}
          description: Each word or code in it that was translated, and its meaning.
          type: object
      required: [file, column, field, terms]
      title: ColumnMapping
      type: object
    Combination:
      description: Several assays of one preparation, combined.
      properties:
        rule:
          description: The rule that gave `potency`.
          enum: [single_assay, unweighted, weighted, partially_weighted, semi_weighted, common_slope]
          type: string
        rule_reason: {description: Why that rule., type: string}
        potency: {$ref: '#/components/schemas/SeriesPotency', description: The combined potency.}
        assays:
          description: What was combined, in the order of the request.
          items: {$ref: '#/components/schemas/CombinedAssay'}
          type: array
        homogeneity:
          anyOf:
          - {$ref: '#/components/schemas/PotencyHomogeneity'}
          - {type: 'null'}
          description: Whether they agree; null unless there are two or more, each with a standard error.
        rules:
          anyOf:
          - {$ref: '#/components/schemas/CombinationRules'}
          - {type: 'null'}
          description: The answer by every rule; null for a single assay.
      required: [rule, rule_reason, potency, assays, homogeneity, rules]
      title: Combination
      type: object
    CombinationOptions:
      additionalProperties: false
      description: The options of a combination.
      properties:
        confidence: {default: 0.95, description: The level of the two-sided limits., maximum: 0.999999,
          minimum: 0.5, type: number}
        alpha: {default: 0.05, description: The level of the tests that the assays agree., maximum: 0.5,
          minimum: 1.0e-06, type: number}
        input_confidence: {default: 0.95, description: The level of the `lower` and `upper` limits in
            the request., maximum: 0.999999, minimum: 0.5, type: number}
        small_sample_correction: {default: true, description: 'Allow for standard errors that are themselves
            estimates, as Bliss does. Without it the test

            is the plain chi-square, and the weighted mean has the variance 1 / sum of weights on the
            sum of

            the df, as is usual in the pharmacopoeias.', type: boolean}
        between_assay_estimator:
          default: auto
          description: 'The estimate of the variance between assays. `auto` is Cochran''s, unless the
            assays still

            disagree after it is added and DerSimonian and Laird''s is larger.'
          enum: [auto, cochran, dersimonian_laird]
          type: string
        rule:
          default: auto
          description: 'The rule to report. `auto` weights assays that agree, semi-weights those that
            do not, and

            takes the plain mean if weights cannot be had.'
          enum: [auto, unweighted, weighted, partially_weighted, semi_weighted]
          type: string
        pooled_df:
          anyOf:
          - {maximum: 1000000, minimum: 1, type: number}
          - {type: 'null'}
          default: null
          description: 'If every standard error rests on one pooled error variance, its degrees of freedom,
            in place

            of each assay''s `df`.'
      title: CombinationOptions
      type: object
    CombinationRequest:
      additionalProperties: false
      description: Independent assays of one preparation.
      properties:
        confidence: {default: 0.95, description: The level of the two-sided limits., maximum: 0.999999,
          minimum: 0.5, type: number}
        alpha: {default: 0.05, description: The level of the tests that the assays agree., maximum: 0.5,
          minimum: 1.0e-06, type: number}
        input_confidence: {default: 0.95, description: The level of the `lower` and `upper` limits in
            the request., maximum: 0.999999, minimum: 0.5, type: number}
        small_sample_correction: {default: true, description: 'Allow for standard errors that are themselves
            estimates, as Bliss does. Without it the test

            is the plain chi-square, and the weighted mean has the variance 1 / sum of weights on the
            sum of

            the df, as is usual in the pharmacopoeias.', type: boolean}
        between_assay_estimator:
          default: auto
          description: 'The estimate of the variance between assays. `auto` is Cochran''s, unless the
            assays still

            disagree after it is added and DerSimonian and Laird''s is larger.'
          enum: [auto, cochran, dersimonian_laird]
          type: string
        rule:
          default: auto
          description: 'The rule to report. `auto` weights assays that agree, semi-weights those that
            do not, and

            takes the plain mean if weights cannot be had.'
          enum: [auto, unweighted, weighted, partially_weighted, semi_weighted]
          type: string
        pooled_df:
          anyOf:
          - {maximum: 1000000, minimum: 1, type: number}
          - {type: 'null'}
          default: null
          description: 'If every standard error rests on one pooled error variance, its degrees of freedom,
            in place

            of each assay''s `df`.'
        assays:
          description: The result of each assay.
          items: {$ref: '#/components/schemas/ReportedPotency'}
          maxItems: 2000
          minItems: 1
          type: array
      required: [assays]
      title: CombinationRequest
      type: object
    CombinationResponse:
      description: The combined potency, the rule that gave it, and the answer by the other rules.
      properties:
        rule:
          description: The rule that gave `potency`.
          enum: [single_assay, unweighted, weighted, partially_weighted, semi_weighted, common_slope]
          type: string
        rule_reason: {description: Why that rule., type: string}
        potency: {$ref: '#/components/schemas/SeriesPotency', description: The combined potency.}
        assays:
          description: What was combined, in the order of the request.
          items: {$ref: '#/components/schemas/CombinedAssay'}
          type: array
        homogeneity:
          anyOf:
          - {$ref: '#/components/schemas/PotencyHomogeneity'}
          - {type: 'null'}
          description: Whether they agree; null unless there are two or more, each with a standard error.
        rules:
          anyOf:
          - {$ref: '#/components/schemas/CombinationRules'}
          - {type: 'null'}
          description: The answer by every rule; null for a single assay.
        warnings:
          description: What was assumed or left out, and what calls for care.
          items: {$ref: '#/components/schemas/Notice'}
          type: array
        provenance: {$ref: '#/components/schemas/Provenance_CombinationOptions_', description: What it
            takes to repeat this result.}
      required: [rule, rule_reason, potency, assays, homogeneity, rules, warnings, provenance]
      title: CombinationResponse
      type: object
    CombinationRules:
      description: The answer by every rule. Those with weights need a standard error for each assay.
      properties:
        unweighted: {$ref: '#/components/schemas/UnweightedMean', description: Equal weights.}
        weighted:
          anyOf:
          - {$ref: '#/components/schemas/WeightedMean'}
          - {type: 'null'}
          description: Each assay weighted by its own precision.
        partially_weighted:
          anyOf:
          - {$ref: '#/components/schemas/WeightedMean'}
          - {type: 'null'}
          description: The more precise half of the assays share one weight; null unless every assay has
            `df`.
        semi_weighted:
          anyOf:
          - {$ref: '#/components/schemas/SemiWeightedMean'}
          - {type: 'null'}
          description: For assays that disagree.
      required: [unweighted, weighted, partially_weighted, semi_weighted]
      title: CombinationRules
      type: object
    CombinedAssay:
      description: One line of a forest plot.
      properties:
        id: {description: 'The assay, or the laboratory.', type: string}
        potency: {$ref: '#/components/schemas/SeriesPotency', description: Its own potency and limits.}
        weight: {description: Its share of the combined log potency; the shares add up to 1., type: number}
      required: [id, potency, weight]
      title: CombinedAssay
      type: object
    CommonSlopeAssay:
      additionalProperties: false
      description: 'A parallel-line assay, randomized or in complete blocks. Without `standard` and `test`
        it

        adds to the variance and slope alone, as an earlier assay of another preparation may.'
      properties:
        id:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: integer}
          - {type: 'null'}
          default: null
          description: Its name or date; by default its position in the list, from 1.
        error_variance:
          anyOf:
          - {maximum: 1.0e+30, minimum: 0, type: number}
          - {type: 'null'}
          default: null
          description: The error mean square.
        error_sum_of_squares:
          anyOf:
          - {maximum: 1.0e+30, minimum: 0, type: number}
          - {type: 'null'}
          default: null
          description: The error sum of squares, in place of `error_variance`.
        df: {description: The degrees of freedom of the error., maximum: 1000000, minimum: 1, type: integer}
        slope: {description: 'The slope, per log10 of dose.', maximum: 1000000000000000.0, minimum: -1000000000000000.0,
          type: number}
        sxx: {description: 'The sum of squares of log10 dose about its mean, over all responses and summed
            over the

            preparations. It equals the error variance over the squared standard error of the slope.',
          maximum: 1000000000000000.0, minimum: 1.0e-15, type: number}
        standard:
          anyOf:
          - {$ref: '#/components/schemas/PreparationMeans'}
          - {type: 'null'}
          default: null
          description: The standard.
        test:
          anyOf:
          - {$ref: '#/components/schemas/PreparationMeans'}
          - {type: 'null'}
          default: null
          description: The test preparation.
        assumed_potency: {default: 1.0, description: The potency that was assumed in working out the test
            preparation's doses., maximum: 1000000000000000.0, minimum: 1.0e-15, type: number}
      required: [df, slope, sxx]
      title: CommonSlopeAssay
      type: object
    CommonSlopeRequest:
      additionalProperties: false
      description: Parallel-line assays by one method.
      properties:
        confidence: {default: 0.95, description: The level of the two-sided limits., maximum: 0.999999,
          minimum: 0.5, type: number}
        alpha: {default: 0.05, description: The level of the tests that the assays agree., maximum: 0.5,
          minimum: 1.0e-06, type: number}
        assays:
          description: The summary of each assay.
          items: {$ref: '#/components/schemas/CommonSlopeAssay'}
          maxItems: 2000
          minItems: 1
          type: array
      required: [assays]
      title: CommonSlopeRequest
      type: object
    CommonSlopeResponse:
      description: The pooled variance and slope, and the potency that follows from them.
      properties:
        pooled: {$ref: '#/components/schemas/PooledAssays', description: 'The pooled variance and slope,
            and the tests of them.'}
        uses_pooled: {description: 'Whether neither test is significant. If one is, each assay keeps its
            own variance and slope.', type: boolean}
        combination:
          anyOf:
          - {$ref: '#/components/schemas/Combination'}
          - {type: 'null'}
          description: The recomputed potencies and their combination.
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: Why there is no combination.
        warnings:
          description: What was assumed or left out, and what calls for care.
          items: {$ref: '#/components/schemas/Notice'}
          type: array
        provenance: {$ref: '#/components/schemas/Provenance_SeriesOptions_', description: What it takes
            to repeat this result.}
      required: [pooled, uses_pooled, combination, reason, warnings, provenance]
      title: CommonSlopeResponse
      type: object
    ComparedGroup:
      description: One group as the test saw it, on the scale analysed.
      properties:
        dose: {description: The dose., type: number}
        replicates: {description: The number of usable replicates., type: integer}
        mean:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: Their mean, weighted or jackknifed if the test is; null if there are none.
        standard_deviation:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: Their unweighted standard deviation; null for fewer than two.
        variance_of_mean:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The variance that the test gives `mean`; null if it uses none.
        n:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: For a proportion, the subjects in all the replicates.
        responders:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: For a proportion, the responders among them.
        effective:
          anyOf:
          - {$ref: '#/components/schemas/EffectiveCounts'}
          - {type: 'null'}
          description: The Rao-Scott counts, if the test uses them.
      required: [dose, replicates, mean, standard_deviation, variance_of_mean, n, responders, effective]
      title: ComparedGroup
      type: object
    Comparison:
      description: One dose against the control, or the trend from the control up to that dose.
      properties:
        dose: {description: The dose., type: number}
        estimate:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: The dose's mean or proportion less the control's (medians, for rank tests), or
            the value of the contrast. It keeps its natural sign.
        standard_error:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: The standard error of `estimate`, where the method uses one.
        statistic:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: The test statistic, usually t or z; positive when the effect is adverse.
        df:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: The degrees of freedom; null where the variance is not estimated.
        critical_value:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: What `statistic` must exceed; null where the verdict comes from a permutation p.
        smallest_detectable_difference:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: The smallest adverse difference from the control that would be significant, on
            the scale analysed. For a trend of means it is that of the pairwise test. Null for rank tests.
        p:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: 'The one-sided p that decides the verdict: exact where possible, and adjusted.'
        unadjusted_p:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: The same before stepping down or allowing for the other doses.
        asymptotic_p:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: The large-sample counterpart of `exact.p`, or of Bartholomew's `unadjusted_p`.
        exact:
          anyOf:
          - {$ref: '#/components/schemas/ExactP'}
          - {type: 'null'}
          default: null
          description: The permutation test, where the method has one and the work budget allows. It is
            unadjusted, except in Steel's test.
        significant:
          anyOf:
          - {type: boolean}
          - {type: 'null'}
          default: null
          description: Whether `p` is below alpha; null if the dose is not testable.
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          default: null
          description: Why `statistic` or `p` is null.
        working:
          anyOf:
          - {$ref: '#/components/schemas/ComparisonWorking'}
          - {type: 'null'}
          default: null
          description: Intermediate figures, given with `detail`.
      required: [dose, estimate, standard_error, statistic, df, critical_value, smallest_detectable_difference,
        p, unadjusted_p, asymptotic_p, exact, significant, reason, working]
      title: Comparison
      type: object
    ComparisonOptions:
      additionalProperties: false
      description: The options of a comparison with a control.
      properties:
        work_budget: {default: 4000000000, description: 'The operations that all exact tests of the request
            may take together; 1e9 is about a second.

            The server caps it.', maximum: 1000000000000000, minimum: 0, type: integer}
        seed: {default: 1, description: The seed of any Monte Carlo test., maximum: 9007199254740992,
          minimum: 0, type: integer}
        adjustment:
          anyOf:
          - enum: [none, step_down, holm, bonferroni]
            type: string
          - {type: 'null'}
          default: null
          description: How to allow for the other doses, in place of the method's own way.
        variance:
          anyOf:
          - enum: [pooled, separate, weighted, rescaled]
            type: string
          - {type: 'null'}
          default: null
          description: 'For tests of means: `pooled` over all groups; `separate` for each; `weighted`,
            taking the

            weights as inverse variances; or `rescaled`, taking them as relative.'
        transform:
          anyOf:
          - enum: [none, log, square_root, angular, anscombe, freeman_tukey, logit]
            type: string
          - {type: 'null'}
          default: null
          description: 'The scale to analyse. `log` and `square_root` are for measurements, and the others
            for

            proportions. Angles are in degrees; `angular` moves 0 and 1 in by a quarter of a subject.'
        rao_scott_weights:
          default: n
          description: 'How Rao-Scott methods weight the replicates: by size, by its root, or equally.'
          enum: [n, sqrt_n, equal]
          type: string
        continuity_correction: {default: false, description: Apply Yates's correction in the chi-square
            methods., type: boolean}
        method:
          description: The test. The manual's page on comparisons describes each.
          enum: [dunnett, williams, pooled_t, welch_t, weighted_t, lsd, linear_trend, linear_2, abelson_tukey,
            bartholomew, step_contrasts, basin_contrasts, helmert_contrasts, jonckheere_terpstra, shirley,
            steel, mann_whitney, rerandomization, rerandomization_trend, fisher, chi_square, cochran_armitage,
            rao_scott_chi_square, rao_scott_cochran_armitage, jackknife, jackknife_trend]
          type: string
        adverse:
          description: The harmful direction of the values, or of the proportion that responds.
          enum: [increase, decrease]
          type: string
        alpha: {default: 0.05, description: The one-sided level of significance., maximum: 0.5, minimum: 1.0e-06,
          type: number}
        scores:
          anyOf:
          - items: {maximum: 1000000000000000.0, minimum: -1000000000000000.0, type: number}
            maxItems: 20
            minItems: 2
            type: array
          - {type: 'null'}
          default: null
          description: 'A score for each group, for the linear, Cochran-Armitage, jackknife and rerandomization

            trends. By default the doses count as evenly spaced.'
        error_variance:
          anyOf:
          - {maximum: 1000000000000000.0, minimum: 1.0e-30, type: number}
          - {type: 'null'}
          default: null
          description: 'The variance of one value, if it comes from elsewhere, such as an analysis with
            blocks. It

            replaces the pooled variance.'
        error_df:
          anyOf:
          - {maximum: 1000000000.0, minimum: 1, type: number}
          - {type: 'null'}
          default: null
          description: The degrees of freedom of `error_variance`. Without them it is taken as known.
        detail: {default: false, description: 'Add the working: coefficients, isotonic means, ranks and
            table probabilities.', type: boolean}
      required: [method, adverse]
      title: ComparisonOptions
      type: object
    ComparisonRequest:
      additionalProperties: false
      description: One response in a control and one or more doses.
      properties:
        work_budget: {default: 4000000000, description: 'The operations that all exact tests of the request
            may take together; 1e9 is about a second.

            The server caps it.', maximum: 1000000000000000, minimum: 0, type: integer}
        seed: {default: 1, description: The seed of any Monte Carlo test., maximum: 9007199254740992,
          minimum: 0, type: integer}
        adjustment:
          anyOf:
          - enum: [none, step_down, holm, bonferroni]
            type: string
          - {type: 'null'}
          default: null
          description: How to allow for the other doses, in place of the method's own way.
        variance:
          anyOf:
          - enum: [pooled, separate, weighted, rescaled]
            type: string
          - {type: 'null'}
          default: null
          description: 'For tests of means: `pooled` over all groups; `separate` for each; `weighted`,
            taking the

            weights as inverse variances; or `rescaled`, taking them as relative.'
        transform:
          anyOf:
          - enum: [none, log, square_root, angular, anscombe, freeman_tukey, logit]
            type: string
          - {type: 'null'}
          default: null
          description: 'The scale to analyse. `log` and `square_root` are for measurements, and the others
            for

            proportions. Angles are in degrees; `angular` moves 0 and 1 in by a quarter of a subject.'
        rao_scott_weights:
          default: n
          description: 'How Rao-Scott methods weight the replicates: by size, by its root, or equally.'
          enum: [n, sqrt_n, equal]
          type: string
        continuity_correction: {default: false, description: Apply Yates's correction in the chi-square
            methods., type: boolean}
        method:
          description: The test. The manual's page on comparisons describes each.
          enum: [dunnett, williams, pooled_t, welch_t, weighted_t, lsd, linear_trend, linear_2, abelson_tukey,
            bartholomew, step_contrasts, basin_contrasts, helmert_contrasts, jonckheere_terpstra, shirley,
            steel, mann_whitney, rerandomization, rerandomization_trend, fisher, chi_square, cochran_armitage,
            rao_scott_chi_square, rao_scott_cochran_armitage, jackknife, jackknife_trend]
          type: string
        adverse:
          description: The harmful direction of the values, or of the proportion that responds.
          enum: [increase, decrease]
          type: string
        alpha: {default: 0.05, description: The one-sided level of significance., maximum: 0.5, minimum: 1.0e-06,
          type: number}
        scores:
          anyOf:
          - items: {maximum: 1000000000000000.0, minimum: -1000000000000000.0, type: number}
            maxItems: 20
            minItems: 2
            type: array
          - {type: 'null'}
          default: null
          description: 'A score for each group, for the linear, Cochran-Armitage, jackknife and rerandomization

            trends. By default the doses count as evenly spaced.'
        error_variance:
          anyOf:
          - {maximum: 1000000000000000.0, minimum: 1.0e-30, type: number}
          - {type: 'null'}
          default: null
          description: 'The variance of one value, if it comes from elsewhere, such as an analysis with
            blocks. It

            replaces the pooled variance.'
        error_df:
          anyOf:
          - {maximum: 1000000000.0, minimum: 1, type: number}
          - {type: 'null'}
          default: null
          description: The degrees of freedom of `error_variance`. Without them it is taken as known.
        detail: {default: false, description: 'Add the working: coefficients, isotonic means, ranks and
            table probabilities.', type: boolean}
        groups:
          description: The groups, in any order.
          items: {$ref: '#/components/schemas/ResponseGroup'}
          maxItems: 20
          minItems: 2
          type: array
      required: [method, adverse, groups]
      title: ComparisonRequest
      type: object
    ComparisonResponse:
      description: Each dose against the control, and the no-effect levels.
      properties:
        noec: {$ref: '#/components/schemas/Noec', description: 'From the bottom: the dose just below the
            lowest with a significant effect.'}
        loec:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The lowest dose with a significant effect; null if there is none.
        matc:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The geometric mean of NOEC and LOEC; null unless both exist.
        noec_from_top: {$ref: '#/components/schemas/Noec', description: The highest dose without a significant
            effect.}
        loec_from_top:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The lowest dose with a significant effect at it and at all above; null if there
            is none.
        consistent: {description: 'Whether the two NOECs agree. If not, they bracket the answer.', type: boolean}
        method:
          description: The test.
          enum: [dunnett, williams, pooled_t, welch_t, weighted_t, lsd, linear_trend, linear_2, abelson_tukey,
            bartholomew, step_contrasts, basin_contrasts, helmert_contrasts, jonckheere_terpstra, shirley,
            steel, mann_whitney, rerandomization, rerandomization_trend, fisher, chi_square, cochran_armitage,
            rao_scott_chi_square, rao_scott_cochran_armitage, jackknife, jackknife_trend]
          type: string
        adverse:
          description: The direction tested.
          enum: [increase, decrease]
          type: string
        adjustment:
          description: How `p` allows for the other doses. `step_down` is the largest p at this dose or
            above; `single_step` refers each statistic to the distribution of the largest.
          enum: [none, step_down, holm, bonferroni, single_step]
          type: string
        comparisons:
          description: One for each dose above the control, in rising order.
          items: {$ref: '#/components/schemas/Comparison'}
          type: array
        variance:
          anyOf:
          - enum: [pooled, separate, weighted, rescaled]
            type: string
          - {type: 'null'}
          description: How the variance of a mean was found; null if the method has no choice.
        pooled_variance:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The unweighted variance within groups; null if no group has two replicates.
        scale_factor:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: 'For a weighted test, the weighted mean square within groups: near 1 if the weights
            are inverse variances. A `rescaled` test multiplies every variance by it.'
        groups:
          description: Every group, the control first.
          items: {$ref: '#/components/schemas/ComparedGroup'}
          type: array
        assumptions: {$ref: '#/components/schemas/Assumptions', description: Checks of normality and equal
            variances. They never change the method.}
        overall: {$ref: '#/components/schemas/OverallTests', description: 'Tests over all groups. They
            ignore the order of the doses, and gate nothing.'}
        warnings:
          description: What was assumed or left out, and what calls for care.
          items: {$ref: '#/components/schemas/Notice'}
          type: array
        provenance: {$ref: '#/components/schemas/Provenance_ComparisonOptions_', description: What it
            takes to repeat this result.}
      required: [noec, loec, matc, noec_from_top, loec_from_top, consistent, method, adverse, adjustment,
        comparisons, variance, pooled_variance, scale_factor, groups, assumptions, overall, warnings,
        provenance]
      title: ComparisonResponse
      type: object
    ComparisonWorking:
      description: Intermediate figures of one comparison. Those that its method does not use are null.
      properties:
        coefficients:
          anyOf:
          - items: {type: number}
            type: array
          - {type: 'null'}
          default: null
          description: The contrast's coefficient for each group, the control first.
        isotonic_mean:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: The dose's mean after pooling neighbours that are out of order.
        cochran_critical_value:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: The critical value by Cochran's rule for unequal variances.
        rank_sum:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: The sum of the dose's mid-ranks, rising with the value, when ranked with the control.
        ranks:
          anyOf:
          - items:
              items: {type: number}
              type: array
            type: array
          - {type: 'null'}
          default: null
          description: Those mid-ranks, for the control and for the dose, in the order of the values.
        adverse_pairs:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: The pairs of replicates in which the higher dose is worse; a tie counts one half.
        assignments:
          anyOf:
          - {type: integer}
          - {type: 'null'}
          default: null
          description: The ways to deal the replicates into the groups compared, if under 1e18.
        table_probabilities:
          anyOf:
          - items: {type: number}
            type: array
          - {type: 'null'}
          default: null
          description: The chance of each 2 x 2 table with these margins, by rising responders at the
            dose.
      required: [coefficients, isotonic_mean, cochran_critical_value, rank_sum, ranks, adverse_pairs,
        assignments, table_probabilities]
      title: ComparisonWorking
      type: object
    ContextTest:
      description: A test that adds a part for fatal lesions to a part for incidental ones.
      properties:
        observed:
          description: 'By group: the animals with the lesion or, for grades, the sum of 2 * mid-rank
            / N.'
          items: {type: number}
          type: array
        expected:
          description: 'By group: what `observed` would be on average if dose had no effect.'
          items: {type: number}
          type: array
        heterogeneity: {$ref: '#/components/schemas/ChiSquare', description: Whether the groups differ
            in any way.}
        trend: {$ref: '#/components/schemas/Trend', description: Whether the response changes with dose.}
        pairwise:
          description: Each other group against the control.
          items: {$ref: '#/components/schemas/Pairwise'}
          type: array
        working:
          anyOf:
          - {$ref: '#/components/schemas/Working'}
          - {type: 'null'}
          description: The working, given with `detail`.
        fatal:
          anyOf:
          - {$ref: '#/components/schemas/Test'}
          - {type: 'null'}
          description: The part for lesions that killed or were seen in life, given with `detail`.
        incidental:
          anyOf:
          - {$ref: '#/components/schemas/Test'}
          - {type: 'null'}
          description: The part for lesions found by chance at necropsy, given with `detail`.
      required: [observed, expected, heterogeneity, trend, pairwise, working, fatal, incidental]
      title: ContextTest
      type: object
    ControlChart:
      description: A statistic over time, against limits from the baseline.
      properties:
        centre: {description: The centre line., type: number}
        points:
          description: Each assay, in the order of the request.
          items: {$ref: '#/components/schemas/ChartPoint'}
          type: array
        baseline: {$ref: '#/components/schemas/ChartCounts', description: The counts in the baseline.}
        later: {$ref: '#/components/schemas/ChartCounts', description: The counts among the other assays.}
      required: [centre, points, baseline, later]
      title: ControlChart
      type: object
    ControlChartsRequest:
      additionalProperties: false
      description: A laboratory's assays by one method.
      properties:
        confidence: {default: 0.95, description: The level of the two-sided limits., maximum: 0.999999,
          minimum: 0.5, type: number}
        alpha: {default: 0.05, description: The level of the tests that the assays agree., maximum: 0.5,
          minimum: 1.0e-06, type: number}
        assays:
          description: The assays, in order of time.
          items: {$ref: '#/components/schemas/ChartedAssay'}
          maxItems: 10000
          minItems: 2
          type: array
      required: [assays]
      title: ControlChartsRequest
      type: object
    ControlChartsResponse:
      description: Control charts of the error variance, the slope and lambda.
      properties:
        baseline: {$ref: '#/components/schemas/PooledAssays', description: 'The baseline''s error variance
            and slope, and the tests that it is stable.'}
        variance_change:
          anyOf:
          - {$ref: '#/components/schemas/VarianceChange'}
          - {type: 'null'}
          description: The later assays against the baseline; null if there are none.
        variance_chart: {$ref: '#/components/schemas/ControlChart', description: The error variance.}
        slope_chart: {$ref: '#/components/schemas/ControlChart', description: The slope. Its limits presume
            that the variance is in control.}
        lambda_chart:
          anyOf:
          - {$ref: '#/components/schemas/ControlChart'}
          - {type: 'null'}
          description: Lambda, the standard deviation over the size of the slope.
        lambda_stability:
          anyOf:
          - {$ref: '#/components/schemas/LambdaStability'}
          - {type: 'null'}
          description: The pooled lambda, and the tests behind its chart.
        lambda_reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: Why these two are null.
        warnings:
          description: What was assumed or left out, and what calls for care.
          items: {$ref: '#/components/schemas/Notice'}
          type: array
        provenance: {$ref: '#/components/schemas/Provenance_SeriesOptions_', description: What it takes
            to repeat this result.}
      required: [baseline, variance_change, variance_chart, slope_chart, lambda_chart, lambda_stability,
        lambda_reason, warnings, provenance]
      title: ControlChartsResponse
      type: object
    CovariateAnalysis:
      description: The analysis of covariance.
      properties:
        effects:
          description: Each covariate, in order of name.
          items: {$ref: '#/components/schemas/CovariateEffect'}
          type: array
        two_stage:
          description: For comparison with older reports. The potencies themselves come from one joint
            fit.
          items: {$ref: '#/components/schemas/TwoStagePotency'}
          type: array
      required: [effects, two_stage]
      title: CovariateAnalysis
      type: object
    CovariateEffect:
      description: One covariate. Its coefficients are null if the design leaves it no variation of its
        own.
      properties:
        name: {description: Its name., type: string}
        coefficient:
          anyOf:
          - {$ref: '#/components/schemas/AssayParameter'}
          - {type: 'null'}
          description: Its coefficient within treatments and blocks.
        common_coefficient:
          anyOf:
          - {$ref: '#/components/schemas/AssayParameter'}
          - {type: 'null'}
          description: Its coefficient beside the parallel lines, which is the one in the potencies.
        treatment_effect: {$ref: '#/components/schemas/FTest', description: 'Whether the treatments differ
            in the covariate. If so, adjusting removes real effect.'}
      required: [name, coefficient, common_coefficient, treatment_effect]
      title: CovariateEffect
      type: object
    Cut:
      description: The tests of a lesion counted as present from one grade upward.
      properties:
        min_grade: {description: The lowest grade that counts as present., type: integer}
        examined:
          description: 'By group: the animals in these tests.'
          items: {type: integer}
          type: array
        affected:
          description: 'By group: those with the lesion at `min_grade` or above.'
          items: {type: integer}
          type: array
        peto: {$ref: '#/components/schemas/ContextTest', description: 'Peto''s test, adjusted for time
            of death and context.'}
        crude: {$ref: '#/components/schemas/Test', description: 'Unadjusted incidence: the Cochran-Armitage
            test and Fisher''s test.'}
        crude_pearson: {$ref: '#/components/schemas/PearsonTest', description: 'Pearson''s chi-square
            on `affected` of `examined`, over all strata together.'}
        poly_k: {$ref: '#/components/schemas/Test', description: Bailer and Portier's poly-k test.}
        modified_poly_k: {$ref: '#/components/schemas/Test', description: Poly-k with Bieler and Williams's
            variance.}
        ntp_poly_k: {$ref: '#/components/schemas/NtpPolyK', description: Modified poly-k in the form of
            NTP's reports.}
      required: [min_grade, examined, affected, peto, crude, crude_pearson, poly_k, modified_poly_k, ntp_poly_k]
      title: Cut
      type: object
    EffectiveCounts:
      description: A group's counts, shrunk to those of a binomial sample that would be as precise.
      properties:
        n: {description: The effective number of subjects., type: number}
        responders: {description: The effective number of responders., type: number}
        proportion:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The weighted mean proportion of the replicates; null if there are none.
        design_effect: {description: 'The real number of subjects over the effective one, at least 1.',
          type: number}
        capped: {description: 'Whether the real number was kept, because the replicates vary no more than
            binomially or there is only one.', type: boolean}
      required: [n, responders, proportion, design_effect, capped]
      title: EffectiveCounts
      type: object
    EquivalenceMargin:
      additionalProperties: false
      description: The range within which a test preparation counts as similar to the standard.
      properties:
        measure:
          description: 'Lines have the two slope measures, a slope-ratio assay has `intercept_difference`,
            and

            four-parameter curves have all the others as well as the slope''s.'
          enum: [slope_ratio, slope_difference, intercept_difference, lower_asymptote_difference, upper_asymptote_difference,
            upper_asymptote_ratio, range_ratio]
          type: string
        lower: {description: The lower margin., maximum: 1000000000000000.0, minimum: -1000000000000000.0,
          type: number}
        upper: {description: The upper margin., maximum: 1000000000000000.0, minimum: -1000000000000000.0,
          type: number}
      required: [measure, lower, upper]
      title: EquivalenceMargin
      type: object
    Exact:
      description: A directional test referred to its permutation distribution.
      properties:
        method:
          description: '`exact`; `bounded`, where p is an upper bound; or `monte_carlo`, where p is an
            estimate.'
          enum: [exact, bounded, monte_carlo]
          type: string
        p: {$ref: '#/components/schemas/Tails', description: The p-values. Each tail includes the observed
            value.}
        error: {description: '0 if exact. If bounded, the most by which any p is too high. If Monte Carlo,
            the standard error of a one-sided p.', type: number}
        permutations:
          anyOf:
          - {type: integer}
          - {type: 'null'}
          default: null
          description: The number of random permutations, for Monte Carlo.
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          default: null
          description: Why the method is not `exact`.
      required: [method, p, error, permutations, reason]
      title: Exact
      type: object
    ExactP:
      description: A test with a single tail, referred to its permutation distribution.
      properties:
        method:
          description: '`exact`; `bounded`, where p is an upper bound; or `monte_carlo`, where p is an
            estimate.'
          enum: [exact, bounded, monte_carlo]
          type: string
        p: {description: The chance of a statistic at least as large as the observed one., type: number}
        error: {description: '0 if exact, the width if bounded, the standard error if Monte Carlo.', type: number}
        permutations:
          anyOf:
          - {type: integer}
          - {type: 'null'}
          default: null
          description: The number of random permutations, for Monte Carlo.
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          default: null
          description: Why the method is not `exact`.
      required: [method, p, error, permutations, reason]
      title: ExactP
      type: object
    ExcludedObservation:
      description: An observation that the caller left out.
      properties:
        index: {description: 'Its position in `observations`, from 0.', type: integer}
        id:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: Its id, as sent.
        preparation:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: Its preparation.
        dose: {description: Its dose., type: number}
        response:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: Its response as sent; in a quantal assay, the proportion that responded.
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: The caller's reason.
      required: [index, id, preparation, dose, response, reason]
      title: ExcludedObservation
      type: object
    FTest:
      description: A ratio of mean squares referred to the F distribution.
      properties:
        statistic:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The F ratio.
        df: {description: The degrees of freedom of the numerator., type: number}
        error_df: {description: The degrees of freedom of the denominator., type: number}
        p:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The upper-tail probability.
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          default: null
          description: Why there is no test.
      required: [statistic, df, error_df, p, reason]
      title: FTest
      type: object
    FactorialContrast:
      description: A sum of treatment totals with whole coefficients, as the pharmacopoeias tabulate it.
      properties:
        source:
          description: What it measures.
          enum: [preparations, regression, non_parallelism, curvature, opposed_curvature]
          type: string
        preparation:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: The test preparation that it sets against the standard; null if it sums over all.
        total: {description: 'The contrast, of responses adjusted for any covariates.', type: number}
        divisor: {description: Its variance in units of the error variance. Its sum of squares is total^2
            / divisor., type: number}
        statistic:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: Student's t. With covariates it ignores the error of their coefficients.
      required: [source, preparation, total, divisor, statistic]
      title: FactorialContrast
      type: object
    FdaRule:
      description: FDA's thresholds for tumours, applied to the one-sided Peto tests at the lowest cut.
      properties:
        frequency:
          anyOf:
          - enum: [rare, common]
            type: string
          - {type: 'null'}
          description: Whether the background rate is within `options.fda.rare_rate`.
        background_rate:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The rate that the request gives for this lesion, or else that of the concurrent
            control.
        trend_level:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The threshold for the trend.
        trend_significant:
          anyOf:
          - {type: boolean}
          - {type: 'null'}
          description: Whether the trend's p is below its threshold.
        top_dose_level:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The threshold for the highest dose against the control.
        top_dose_significant:
          anyOf:
          - {type: boolean}
          - {type: 'null'}
          description: Whether that comparison's p is below its threshold.
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: Why a verdict is null.
      required: [frequency, background_rate, trend_level, trend_significant, top_dose_level, top_dose_significant,
        reason]
      title: FdaRule
      type: object
    FdaThresholds:
      additionalProperties: false
      description: One-sided levels for rare and common tumours; the defaults suit two two-year studies.
      properties:
        rare_rate: {default: 0.01, description: A lesion is rare if its background rate is at most this.,
          maximum: 1, minimum: 0, type: number}
        trend_rare: {default: 0.025, description: The level for a trend in a rare tumour., maximum: 0.5,
          minimum: 1.0e-06, type: number}
        trend_common: {default: 0.005, description: The level for a trend in a common tumour., maximum: 0.5,
          minimum: 1.0e-06, type: number}
        top_dose_rare: {default: 0.05, description: 'The level for the highest dose against the control,
            in a rare tumour.', maximum: 0.5, minimum: 1.0e-06, type: number}
        top_dose_common: {default: 0.01, description: 'The level for the highest dose against the control,
            in a common tumour.', maximum: 0.5, minimum: 1.0e-06, type: number}
      title: FdaThresholds
      type: object
    FieldError:
      description: One thing that is wrong with a request.
      properties:
        pointer: {description: 'Where, as a JSON Pointer into the request; empty for the request as a
            whole.', type: string}
        message: {description: 'Which record, what is wrong with it, and the remedy.', type: string}
      required: [pointer, message]
      title: FieldError
      type: object
    Finding:
      additionalProperties: false
      description: A lesion found in one animal.
      properties:
        organ: {description: The organ. Letter case and spacing are ignored., maxLength: 200, minLength: 1,
          type: string}
        lesion: {description: The lesion. Letter case and spacing are ignored., maxLength: 200, minLength: 1,
          type: string}
        grade:
          anyOf:
          - {maximum: 20, minimum: 0, type: integer}
          - {type: 'null'}
          default: null
          description: The severity, from 1 upward; 0 records that the lesion is absent.
        context:
          anyOf:
          - enum: [fatal, incidental, in_life, undetermined]
            type: string
          - {type: 'null'}
          default: null
          description: Whether the lesion killed the animal, was found by chance, or was seen while it
            lived.
        onset:
          anyOf:
          - {maximum: 20000, minimum: 0, type: number}
          - {type: 'null'}
          default: null
          description: When a lesion with context `in_life` was first seen, in `time_unit`.
      required: [organ, lesion]
      title: Finding
      type: object
    GoodnessOfFit:
      description: Tests of the scatter of the counts about the curve.
      properties:
        pearson: {$ref: '#/components/schemas/ChiSquare', description: 'Pearson''s statistic, on groups
            less parameters.'}
        informative: {$ref: '#/components/schemas/ChiSquare', description: 'The same statistic on Bliss''s
            df, which counts only groups that expect at least 0.5 responders and 0.5 others.'}
        without_largest: {$ref: '#/components/schemas/ChiSquare', description: 'Pearson''s statistic less
            its largest term, to show whether one group makes the total.'}
        deviance: {$ref: '#/components/schemas/ChiSquare', description: Twice the log-likelihood ratio
            against the observed rates.}
        pooled: {$ref: '#/components/schemas/ChiSquare', description: Pearson's statistic after groups
            with small expected counts are merged.}
        pooled_classes:
          description: The classes of the pooled statistic.
          items: {$ref: '#/components/schemas/PooledClass'}
          type: array
        sparse: {description: 'Whether an expected count is below 1, or over a fifth of them are below
            5.', type: boolean}
        heterogeneity_factor: {description: 'What every variance was multiplied by: chi-square / df, at
            least 1, or 1 if not applied.', type: number}
        heterogeneity_df:
          anyOf:
          - {type: integer}
          - {type: 'null'}
          description: The df of the t quantile in the limits; null if no factor was applied.
      required: [pearson, informative, without_largest, deviance, pooled, pooled_classes, sparse, heterogeneity_factor,
        heterogeneity_df]
      title: GoodnessOfFit
      type: object
    Graded:
      description: The tests that use a lesion's grades.
      properties:
        grade_counts:
          description: 'One row per group: the animals at grade 0, 1, 2 and so on.'
          items:
            items: {type: integer}
            type: array
          type: array
        fry_lee_hamling: {$ref: '#/components/schemas/ContextTest', description: Adjusted for time of
            death and context. This is the test to report.}
        fry_lee: {$ref: '#/components/schemas/Test', description: 'Adjusted for time of death, ignoring
            context.'}
        kruskal_wallis: {$ref: '#/components/schemas/Test', description: Unadjusted.}
      required: [grade_counts, fry_lee_hamling, fry_lee, kruskal_wallis]
      title: Graded
      type: object
    Health:
      properties:
        status:
          type: string
          enum: [live, ready]
          title: Status
          description: The state that was probed.
      type: object
      required: [status]
      title: Health
      description: The answer of a probe that passed.
    HeterogeneityOptions:
      additionalProperties: false
      description: The options of a heterogeneity test.
      properties:
        work_budget: {default: 4000000000, description: 'The operations that all exact tests of the request
            may take together; 1e9 is about a second.

            The server caps it.', maximum: 1000000000000000, minimum: 0, type: integer}
        seed: {default: 1, description: The seed of any Monte Carlo test., maximum: 9007199254740992,
          minimum: 0, type: integer}
        detail: {default: false, description: List the values and probabilities of the null distribution.,
          type: boolean}
      title: HeterogeneityOptions
      type: object
    HeterogeneityRequest:
      additionalProperties: false
      description: A 2 x K table.
      properties:
        work_budget: {default: 4000000000, description: 'The operations that all exact tests of the request
            may take together; 1e9 is about a second.

            The server caps it.', maximum: 1000000000000000, minimum: 0, type: integer}
        seed: {default: 1, description: The seed of any Monte Carlo test., maximum: 9007199254740992,
          minimum: 0, type: integer}
        detail: {default: false, description: List the values and probabilities of the null distribution.,
          type: boolean}
        sizes:
          description: The number of subjects in each group or tank.
          items: {maximum: 1000000, minimum: 0, type: integer}
          maxItems: 200
          minItems: 2
          type: array
        responders:
          description: How many of them responded.
          items: {maximum: 1000000, minimum: 0, type: integer}
          maxItems: 200
          type: array
      required: [sizes, responders]
      title: HeterogeneityRequest
      type: object
    HeterogeneityResponse:
      description: Pearson's test of a 2 x K table, asymptotic and exact.
      properties:
        statistic:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: Pearson's chi-square.
        df:
          anyOf:
          - {type: integer}
          - {type: 'null'}
          description: The number of groups that hold any subject, less one.
        p:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The asymptotic p-value.
        exact:
          anyOf:
          - {$ref: '#/components/schemas/ExactP'}
          - {type: 'null'}
          description: The p-value given both margins.
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          default: null
          description: Why there is no statistic.
        exact_reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          default: null
          description: Why `exact` is null.
        smallest_expected: {default: 0.0, description: 'The smallest expected count; below 5, the asymptotic
            p is not to be trusted.', type: number}
        null_distribution:
          anyOf:
          - {$ref: '#/components/schemas/NullDistribution'}
          - {type: 'null'}
          default: null
          description: The exact distribution of the statistic.
        null_distribution_reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          default: null
          description: Why `null_distribution` is null.
        warnings:
          description: What was assumed or left out, and what calls for care.
          items: {$ref: '#/components/schemas/Notice'}
          type: array
        provenance: {$ref: '#/components/schemas/Provenance_HeterogeneityOptions_', description: What
            it takes to repeat this result.}
      required: [statistic, df, p, exact, reason, exact_reason, smallest_expected, null_distribution,
        null_distribution_reason, warnings, provenance]
      title: HeterogeneityResponse
      type: object
    ImportResponse:
      description: A study made from files, and how they were read.
      properties:
        warnings:
          description: What was assumed or left out, and what calls for care.
          items: {$ref: '#/components/schemas/Notice'}
          type: array
        study: {additionalProperties: true, description: 'A valid body for `POST /v1/studies/{kind}`.',
          type: object}
        mapping:
          description: The columns of each table. SEND and tumor.xpt have fixed variables, and are not
            listed.
          items: {$ref: '#/components/schemas/ColumnMapping'}
          type: array
      required: [warnings, study, mapping]
      title: ImportResponse
      type: object
    ImportSettings:
      additionalProperties: false
      description: What the files do not say.
      properties:
        doses:
          anyOf:
          - oneOf:
            - items: {maximum: 1000000000000000.0, minimum: 0, type: number}
              maxItems: 500
              type: array
            - additionalProperties: {maximum: 1000000000000000.0, minimum: 0, type: number}
              maxProperties: 500
              propertyNames: {maxLength: 200, minLength: 1}
              type: object
          - {type: 'null'}
          default: null
          description: 'The dose of each group or SEND set, by its id; or a list, for numbered groups
            in rising

            order. They replace any doses in the files.'
        male_doses:
          anyOf:
          - oneOf:
            - items: {maximum: 1000000000000000.0, minimum: 0, type: number}
              maxItems: 500
              type: array
            - additionalProperties: {maximum: 1000000000000000.0, minimum: 0, type: number}
              maxProperties: 500
              propertyNames: {maxLength: 200, minLength: 1}
              type: object
          - {type: 'null'}
          default: null
          description: The doses of the males, where the sexes of a group differ.
        female_doses:
          anyOf:
          - oneOf:
            - items: {maximum: 1000000000000000.0, minimum: 0, type: number}
              maxItems: 500
              type: array
            - additionalProperties: {maximum: 1000000000000000.0, minimum: 0, type: number}
              maxProperties: 500
              propertyNames: {maxLength: 200, minLength: 1}
              type: object
          - {type: 'null'}
          default: null
          description: The doses of the females, where the sexes of a group differ.
        dose_unit:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: 'null'}
          default: null
          description: The unit of dose.
        time_unit:
          anyOf:
          - enum: [day, week]
            type: string
          - {type: 'null'}
          default: null
          description: The unit of the times of death, day or week, where the heading does not say.
        terminal_time:
          anyOf:
          - {exclusiveMinimum: 0, maximum: 1000000000000000.0, type: number}
          - {type: 'null'}
          default: null
          description: 'For a table without fates: animals removed at this time or later were killed at
            term.'
        columns:
          additionalProperties:
            anyOf:
            - {maxLength: 200, minLength: 1, type: string}
            - {type: integer}
          default: {}
          description: The heading of the column that holds a field, by the field's name.
          maxProperties: 500
          propertyNames: {maxLength: 200, minLength: 1}
          type: object
        ignore_columns:
          default: []
          description: The headings of columns to leave unread.
          items:
            anyOf:
            - {maxLength: 200, minLength: 1, type: string}
            - {type: integer}
          maxItems: 500
          type: array
        terms:
          additionalProperties:
            anyOf:
            - {maxLength: 200, minLength: 1, type: string}
            - {type: integer}
          default: {}
          description: The meaning of a word or code in the files, by that word.
          maxProperties: 500
          propertyNames: {maxLength: 200, minLength: 1}
          type: object
        blank:
          anyOf:
          - enum: [zero, missing]
            type: string
          - {type: 'null'}
          default: null
          description: 'What an empty count or lesion means: zero (none, absent) or missing (not examined).'
        decimal_mark:
          anyOf:
          - enum: [point, comma]
            type: string
          - {type: 'null'}
          default: null
          description: The decimal mark, point or comma, where a file's numbers leave it open.
        encoding:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: 'null'}
          default: null
          description: The encoding of text that is not Unicode, such as cp1250; Windows-1252 by default.
        sheets:
          anyOf:
          - items:
              anyOf:
              - {maxLength: 200, minLength: 1, type: string}
              - {type: integer}
            maxItems: 500
            type: array
          - {type: 'null'}
          default: null
          description: The sheets of a workbook to read; by default every visible one with known headings.
        sets:
          anyOf:
          - items:
              anyOf:
              - {maxLength: 200, minLength: 1, type: string}
              - {type: integer}
            maxItems: 500
            type: array
          - {type: 'null'}
          default: null
          description: The SEND sets (SETCD), or the groups of another carcinogenicity file, to include.
        phase:
          default: main
          description: 'Which animals of a SEND study to take: main or recovery.'
          enum: [main, recovery]
          type: string
        last_day:
          anyOf:
          - {exclusiveMinimum: 0, maximum: 1000000000000000.0, type: number}
          - {type: 'null'}
          default: null
          description: Leave out the animals of a SEND study that were removed after this day.
        modifiers: {default: false, description: 'Add the modifiers in SUPPMI to the names of lesions,
            so that each is analysed apart.', type: boolean}
        in_life:
          default: []
          description: The organs or lesions that can be seen in the living animal, and are analysed by
            onset.
          items:
            anyOf:
            - {maxLength: 200, minLength: 1, type: string}
            - {type: integer}
          maxItems: 500
          type: array
        organ:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: 'null'}
          default: null
          description: The organ of lesions for which a table names none.
        study:
          additionalProperties: true
          default: {}
          description: Fields to add to the study, such as its options, in the form that its route takes.
          type: object
      title: ImportSettings
      type: object
    Intervals:
      description: How the deaths of one sex were divided in time.
      properties:
        sex:
          anyOf:
          - enum: [M, F]
            type: string
          - {type: 'null'}
          description: The sex.
        ends:
          description: The last moment of each interval for decedents. Any later deaths form one more
            interval.
          items: {type: number}
          type: array
        kills:
          description: The planned kills.
          items: {$ref: '#/components/schemas/Kill'}
          type: array
        terminal_time: {description: The time from which an animal has full weight in poly-k., type: number}
      required: [sex, ends, kills, terminal_time]
      title: Intervals
      type: object
    Kill:
      description: A planned kill, which is a stratum of its own.
      properties:
        fate:
          description: Which kind of kill.
          enum: [interim, terminal]
          type: string
        start: {description: The time of its first animal., type: number}
        end: {description: The time of its last animal., type: number}
        animals: {description: How many animals were killed., type: integer}
      required: [fate, start, end, animals]
      title: Kill
      type: object
    KnownPotency:
      additionalProperties: false
      description: A preparation whose true potency is known, such as a coded dilution of the standard.
      properties:
        preparation:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: integer}
          description: The preparation.
        potency: {description: Its true potency., maximum: 1000000000000000.0, minimum: 1.0e-15, type: number}
      required: [preparation, potency]
      title: KnownPotency
      type: object
    LaboratoryAssay:
      additionalProperties: false
      description: One assay of one preparation in one laboratory.
      properties:
        id:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: integer}
          - {type: 'null'}
          default: null
          description: Its name or date; by default its position in the list, from 1.
        estimate:
          anyOf:
          - {maximum: 1000000000000000.0, minimum: 1.0e-15, type: number}
          - {type: 'null'}
          default: null
          description: The potency. Every assay of a preparation must use the same unit.
        log_estimate:
          anyOf:
          - {maximum: 15, minimum: -15, type: number}
          - {type: 'null'}
          default: null
          description: Its log10, in place of `estimate`.
        lower:
          anyOf:
          - {maximum: 1000000000000000.0, minimum: 1.0e-15, type: number}
          - {type: 'null'}
          default: null
          description: The lower confidence limit of the potency, at the level `input_confidence`.
        upper:
          anyOf:
          - {maximum: 1000000000000000.0, minimum: 1.0e-15, type: number}
          - {type: 'null'}
          default: null
          description: The upper confidence limit.
        standard_error:
          anyOf:
          - {maximum: 1000000000000000.0, minimum: 1.0e-15, type: number}
          - {type: 'null'}
          default: null
          description: The standard error of the potency, as from a slope-ratio assay.
        log_standard_error:
          anyOf:
          - {maximum: 100, minimum: 1.0e-09, type: number}
          - {type: 'null'}
          default: null
          description: The standard error of the log10 potency.
        log_variance:
          anyOf:
          - {maximum: 10000.0, minimum: 1.0e-18, type: number}
          - {type: 'null'}
          default: null
          description: The square of that standard error.
        df:
          anyOf:
          - {maximum: 1000000, minimum: 1, type: number}
          - {type: 'null'}
          default: null
          description: The degrees of freedom of the assay's error variance. Leave it out for a quantal
            assay.
        laboratory:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: integer}
          description: The laboratory.
        preparation:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: integer}
          description: The preparation.
      required: [laboratory, preparation]
      title: LaboratoryAssay
      type: object
    LaboratoryPotency:
      description: One laboratory's assays of one preparation.
      properties:
        laboratory: {description: The laboratory., type: string}
        combination: {$ref: '#/components/schemas/Combination', description: 'Its assays, combined.'}
        log_deviation: {description: Its log potency less that of all laboratories together., type: number}
        recovery:
          anyOf:
          - {$ref: '#/components/schemas/Recovery'}
          - {type: 'null'}
          description: Its estimate against the known potency, if there is one.
      required: [laboratory, combination, log_deviation, recovery]
      title: LaboratoryPotency
      type: object
    LaboratoryShift:
      description: A laboratory over all preparations. A shift common to them all points to its standard.
      properties:
        laboratory: {description: The laboratory., type: string}
        preparations: {description: How many preparations it assayed., type: integer}
        mean_log_deviation: {description: The mean of its deviations., type: number}
      required: [laboratory, preparations, mean_log_deviation]
      title: LaboratoryShift
      type: object
    LambdaStability:
      description: Whether, in the baseline, the standard deviation s is in proportion to the slope b.
      properties:
        estimate: {description: 'The pooled lambda: the slope of s on |b| through the origin.', type: number}
        standard_error: {description: Its standard error., type: number}
        standard_deviation: {description: The standard deviation of one assay's lambda about it., type: number}
        df: {description: The degrees of freedom of both., type: integer}
        plain_mean: {description: The mean of the assays' own lambdas., type: number}
        plain_standard_deviation: {description: Their standard deviation., type: number}
        dependence: {$ref: '#/components/schemas/FTest', description: The test that s changes with b.}
        intercept: {$ref: '#/components/schemas/FTest', description: 'The test that the line of s on b
            misses the origin, so that lambda is not constant.'}
        intercept_sum_of_squares: {description: The sum of squares for that intercept., type: number}
        residual_variance: {description: The variance of s about the line with an intercept., type: number}
      required: [estimate, standard_error, standard_deviation, df, plain_mean, plain_standard_deviation,
        dependence, intercept, intercept_sum_of_squares, residual_variance]
      title: LambdaStability
      type: object
    Lesion:
      description: One lesion in one sex. Every list by group follows `groups`.
      properties:
        organ: {description: The organ., type: string}
        lesion: {description: 'The lesion, or the name of a combination or progression.', type: string}
        sex:
          anyOf:
          - enum: [M, F, combined]
            type: string
          - {type: 'null'}
          description: The sex; `combined` for both, stratified by sex; null if the study gives none.
        groups:
          description: The ids of the groups, by rising dose.
          items: {type: string}
          type: array
        examined:
          description: 'By group: the animals in which the organ was examined.'
          items: {type: integer}
          type: array
        not_examined:
          description: 'By group: the animals left out because it was not.'
          items: {type: integer}
          type: array
        ungraded:
          description: 'By group: findings without a grade, of a lesion that has grades. They count at
            cut 1 only.'
          items: {type: integer}
          type: array
        graded:
          anyOf:
          - {$ref: '#/components/schemas/Graded'}
          - {type: 'null'}
          description: The tests on grades.
        graded_reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: Why `graded` is null.
        cuts:
          description: The tests of presence, at each cut-off grade.
          items: {$ref: '#/components/schemas/Cut'}
          type: array
        fda: {$ref: '#/components/schemas/FdaRule', description: The verdict by FDA's thresholds.}
        adjusted:
          anyOf:
          - {$ref: '#/components/schemas/Adjusted'}
          - {type: 'null'}
          description: The adjustment for multiplicity.
        adjusted_reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: Why `adjusted` is null.
      required: [organ, lesion, sex, groups, examined, not_examined, ungraded, graded, graded_reason,
        cuts, fda, adjusted, adjusted_reason]
      title: Lesion
      type: object
    LesionCombination:
      additionalProperties: false
      description: Lesions counted as one, such as adenoma or carcinoma.
      properties:
        organ: {description: The organ under which the result is listed., maxLength: 200, minLength: 1,
          type: string}
        lesion: {description: The name under which the result is listed., maxLength: 200, minLength: 1,
          type: string}
        systemic: {default: false, description: 'Count every examined animal in the denominator, whichever
            organs were not examined.', type: boolean}
        members:
          description: An animal with any of these counts once, and as fatal if any of them was.
          items: {$ref: '#/components/schemas/LesionMember'}
          maxItems: 200
          minItems: 1
          type: array
      required: [organ, lesion, members]
      title: LesionCombination
      type: object
    LesionMember:
      additionalProperties: false
      description: A recorded lesion that is part of a combination.
      properties:
        organ:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: 'null'}
          default: null
          description: The organ; leave it out to take the lesion in any organ.
        lesion: {description: The lesion., maxLength: 200, minLength: 1, type: string}
      required: [lesion]
      title: LesionMember
      type: object
    LesionProgression:
      additionalProperties: false
      description: Lesions on one scale of severity, such as hyperplasia, adenoma and carcinoma.
      properties:
        organ: {description: The organ under which the result is listed., maxLength: 200, minLength: 1,
          type: string}
        lesion: {description: The name under which the result is listed., maxLength: 200, minLength: 1,
          type: string}
        systemic: {default: false, description: 'Count every examined animal in the denominator, whichever
            organs were not examined.', type: boolean}
        stages:
          description: From mildest to worst. An animal takes its highest stage, and is fatal if any stage
            was.
          items: {$ref: '#/components/schemas/LesionStage'}
          maxItems: 6
          minItems: 1
          type: array
      required: [organ, lesion, stages]
      title: LesionProgression
      type: object
    LesionStage:
      additionalProperties: false
      description: A recorded lesion that is one stage of a progression.
      properties:
        organ:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: 'null'}
          default: null
          description: The organ; leave it out to take the lesion in any organ.
        lesion: {description: The lesion., maxLength: 200, minLength: 1, type: string}
        grades:
          anyOf:
          - {maximum: 20, minimum: 1, type: integer}
          - {type: 'null'}
          default: null
          description: 'How many steps of the scale it takes; grades above that share the last step. By
            default,

            its highest grade in the study, or 1.'
      required: [lesion]
      title: LesionStage
      type: object
    LineVarianceTest:
      description: The scatter about a test preparation's own line, against that about the standard's.
      properties:
        preparation: {description: The test preparation., type: string}
        test: {$ref: '#/components/schemas/FTest', description: 'The larger variance over the smaller,
            with p doubled.'}
      required: [preparation, test]
      title: LineVarianceTest
      type: object
    LogRatio:
      description: The log10 of a potency ratio, Bliss's M.
      properties:
        estimate: {description: The estimate., type: number}
        standard_error:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: Its standard error by the delta method, as most software reports it.
        fieller_standard_error:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: Bliss's s_M, which allows for g and so depends on the confidence.
        lower:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: Fieller's lower limit.
        upper:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: Fieller's upper limit.
      required: [estimate, standard_error, fieller_standard_error, lower, upper]
      title: LogRatio
      type: object
    MissingObservation:
      description: An observation without a response.
      properties:
        index: {description: 'Its position in `observations`, from 0.', type: integer}
        replacement:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The value that would minimise the residual sum of squares, on the analysed scale.
        filled: {description: 'Whether that value was analysed, at the cost of one degree of freedom for
            error.', type: boolean}
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          default: null
          description: Why there is no replacement.
      required: [index, replacement, filled, reason]
      title: MissingObservation
      type: object
    Noec:
      description: A no-observed-effect concentration or dose.
      properties:
        dose:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The dose; null if it lies below the lowest or nothing could be tested.
        relation:
          description: Whether the NOEC equals `dose`, lies below the lowest dose that could be tested,
            or lies at or above `dose`, the highest that could be tested.
          enum: [equal, below_lowest, at_or_above_highest, not_testable]
          type: string
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          default: null
          description: Why `dose` is null.
      required: [dose, relation, reason]
      title: Noec
      type: object
    Normality:
      description: The Shapiro-Wilk test of residuals.
      properties:
        statistic:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: W, which is near 1 for normal values.
        p:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The chance of so low a W.
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          default: null
          description: Why there is no test.
      required: [statistic, p, reason]
      title: Normality
      type: object
    Notice:
      description: Something that the reader of a result should know.
      properties:
        code: {description: 'A stable name for the situation, for programs.', type: string}
        message: {description: 'What happened and what it means, for people.', type: string}
      required: [code, message]
      title: Notice
      type: object
    NtpPolyK:
      description: Survival-adjusted rates, with the Bieler-Williams tests corrected for continuity.
      properties:
        adjusted_n:
          description: 'By group: the sum of the animals'' poly-k weights.'
          items: {type: number}
          type: array
        adjusted_rate:
          description: 'By group: the animals with the lesion over `adjusted_n`; null where that is 0.'
          items:
            anyOf:
            - {type: number}
            - {type: 'null'}
          type: array
        trend: {$ref: '#/components/schemas/NtpTest', description: The trend over all groups.}
        pairwise:
          description: Each other group against the control.
          items: {$ref: '#/components/schemas/NtpTest'}
          type: array
      required: [adjusted_n, adjusted_rate, trend, pairwise]
      title: NtpPolyK
      type: object
    NtpTest:
      description: A poly-k test as the US National Toxicology Program reports it.
      properties:
        group:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: The group compared with the control; null for the trend.
        p:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: One-sided in the observed direction, corrected for continuity. It can exceed 0.5.
        direction:
          anyOf:
          - enum: [increase, decrease]
            type: string
          - {type: 'null'}
          description: The observed direction.
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: Why there is no test.
      required: [group, p, direction, reason]
      title: NtpTest
      type: object
    NullDistribution:
      description: The exact distribution of Pearson's chi-square given both margins.
      properties:
        tables:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: How many tables have these margins; null if too many for a float.
        distinct_values: {description: How many values the statistic can take., type: integer}
        log_p_mean: {description: 'The null mean of -2 ln p, needed to combine exact tests.', type: number}
        log_p_variance: {description: The null variance of -2 ln p., type: number}
        values:
          anyOf:
          - items: {type: number}
            type: array
          - {type: 'null'}
          description: The values in rising order; listed on request, up to 100,000 of them.
        probabilities:
          anyOf:
          - items: {type: number}
            type: array
          - {type: 'null'}
          description: The probability of each listed value.
      required: [tables, distinct_values, log_p_mean, log_p_variance, values, probabilities]
      title: NullDistribution
      type: object
    OverallTests:
      description: Whether the groups differ in any way, regardless of the order of the doses.
      properties:
        anova: {$ref: '#/components/schemas/FTest', description: The one-way analysis of variance.}
        welch_anova: {$ref: '#/components/schemas/FTest', description: Its form for unequal variances.}
        kruskal_wallis: {$ref: '#/components/schemas/ChiSquare', description: Its form for ranks.}
      required: [anova, welch_anova, kruskal_wallis]
      title: OverallTests
      type: object
    Pairwise:
      description: One group against the control, from the animals of those two alone.
      properties:
        group: {description: The id of the group., type: string}
        z:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The standardized statistic, positive when the group is above the control.
        p:
          anyOf:
          - {$ref: '#/components/schemas/Tails'}
          - {type: 'null'}
          description: The asymptotic p-values.
        exact:
          anyOf:
          - {$ref: '#/components/schemas/Exact'}
          - {type: 'null'}
          description: The p-values given all margins.
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: Why `z` and `p` are null.
        exact_reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: Why `exact` is null.
      required: [group, z, p, exact, reason, exact_reason]
      title: Pairwise
      type: object
    PearsonTest:
      description: Pearson's uncorrected test that groups share one rate of response.
      properties:
        statistic:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: Pearson's chi-square.
        df:
          anyOf:
          - {type: integer}
          - {type: 'null'}
          description: The number of groups that hold any subject, less one.
        p:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The asymptotic p-value.
        exact:
          anyOf:
          - {$ref: '#/components/schemas/ExactP'}
          - {type: 'null'}
          description: The p-value given both margins.
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          default: null
          description: Why there is no statistic.
        exact_reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          default: null
          description: Why `exact` is null.
      required: [statistic, df, p, exact, reason, exact_reason]
      title: PearsonTest
      type: object
    PooledAssays:
      description: The error variance and slope of several assays together.
      properties:
        error_variance: {description: The pooled error variance., type: number}
        df: {description: Its degrees of freedom., type: integer}
        variance_homogeneity: {$ref: '#/components/schemas/ChiSquare', description: Bartlett's test that
            the assays share one error variance.}
        slope: {description: 'The common slope, per log10 of dose.', type: number}
        slope_standard_error: {description: Its standard error., type: number}
        slope_sum_of_squares: {description: The sum of squares that the common slope accounts for., type: number}
        between_slopes_sum_of_squares: {description: What separate slopes add to it., type: number}
        slope_homogeneity: {$ref: '#/components/schemas/FTest', description: The test that the assays
            share one slope.}
      required: [error_variance, df, variance_homogeneity, slope, slope_standard_error, slope_sum_of_squares,
        between_slopes_sum_of_squares, slope_homogeneity]
      title: PooledAssays
      type: object
    PooledClass:
      description: Neighbouring groups of one curve, merged until their expected counts are large enough.
      properties:
        groups:
          description: The positions of its groups, counted from 0.
          items: {type: integer}
          type: array
        n: {description: The number of subjects., type: number}
        responders: {description: The number that responded., type: number}
        expected: {description: The number expected to respond., type: number}
        chi_square: {description: Its term of the pooled statistic., type: number}
      required: [groups, n, responders, expected, chi_square]
      title: PooledClass
      type: object
    Potency:
      description: 'A test preparation''s potency: a ratio, unless an assumed or assigned potency scales
        it.'
      properties:
        preparation: {description: The test preparation., type: string}
        estimate:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: The potency.
        lower:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: Fieller's lower confidence limit.
        upper:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: Fieller's upper confidence limit.
        unit:
          anyOf:
          - {type: string}
          - {type: 'null'}
          default: null
          description: The unit of the potency that scales the ratio.
        status:
          default: ok
          description: '`ok` if there is a potency with limits; otherwise the state that prevents it.'
          enum: [ok, slope_not_significant, zero_slope, no_error_df, zero_residual_variance, error_term_unavailable,
            confounded, too_few_doses, no_observations, not_positive, no_response, total_response, response_without_exposure,
            separation, not_identifiable]
          type: string
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          default: null
          description: What any other status means here.
        verdict:
          default: inconclusive
          description: The verdict of the validity tests that bear on this preparation.
          enum: [valid, invalid, inconclusive]
          type: string
        lower_percent:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: The lower limit as a percentage of the estimate.
        upper_percent:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: The upper limit as a percentage of the estimate.
        percent_of_assumed:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: The estimate as a percentage of the assumed potency, if one was given.
        standard_error:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: The standard error of the estimate, by the delta method.
        ratio:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: The dose of the standard that matches a dose of 1 of this preparation.
        log_ratio:
          anyOf:
          - {$ref: '#/components/schemas/LogRatio'}
          - {type: 'null'}
          default: null
          description: The same on the log10 scale. Null in a slope-ratio assay.
        g:
          anyOf:
          - {type: number}
          - {type: 'null'}
          default: null
          description: t^2 var(slope) / slope^2. Limits exist only below 1.
        df:
          anyOf:
          - {type: integer}
          - {type: 'null'}
          default: null
          description: The degrees of freedom of t; null where the normal deviate is used.
        extrapolated: {default: false, description: 'Whether its doses all match doses above, or all below,
            those of the standard.', type: boolean}
      required: [preparation, estimate, lower, upper, unit, status, reason, verdict, lower_percent, upper_percent,
        percent_of_assumed, standard_error, ratio, log_ratio, g, df, extrapolated]
      title: Potency
      type: object
    PotencyHomogeneity:
      description: The test that the assays estimate one potency.
      properties:
        method:
          description: Q as it is, Q adjusted for estimated weights, or Q / df if the assays share one
            variance.
          enum: [chi_square, adjusted_chi_square, f]
          type: string
        weights:
          description: The weights in Q.
          enum: [full, partial]
          type: string
        q: {description: The weighted sum of squares of the log potencies about their weighted mean.,
          type: number}
        adjusted_q:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: Q adjusted for weights that are estimates; null unless their mean df is finite
            and over 4.
        statistic:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The chi-square or F.
        df: {description: The number of assays less one., type: integer}
        error_df:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The denominator degrees of freedom of F.
        p:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The upper-tail probability.
        significant:
          anyOf:
          - {type: boolean}
          - {type: 'null'}
          description: Whether the assays disagree.
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          default: null
          description: Why there is no test.
      required: [method, weights, q, adjusted_q, statistic, df, error_df, p, significant, reason]
      title: PotencyHomogeneity
      type: object
    PreparationMeans:
      additionalProperties: false
      description: The responses to one preparation in one assay.
      properties:
        n: {description: Their number., maximum: 1000000, minimum: 1, type: integer}
        mean_log_dose: {description: The mean of their log10 doses., maximum: 15, minimum: -15, type: number}
        mean_response: {description: Their mean., maximum: 1000000000000000.0, minimum: -1000000000000000.0,
          type: number}
      required: [n, mean_log_dose, mean_response]
      title: PreparationMeans
      type: object
    Problem:
      description: An error, in the form of RFC 9457.
      properties:
        type: {description: 'Always `about:blank`: the status says what kind of error it is.', type: string}
        title: {description: The name of the status., type: string}
        status: {description: The HTTP status code., type: integer}
        detail: {description: 'The first error, or a summary.', type: string}
        errors:
          description: Up to 100 errors.
          items: {$ref: '#/components/schemas/FieldError'}
          type: array
      required: [type, title, status, detail, errors]
      title: Problem
      type: object
    Provenance_AssaySizeOptions_:
      description: What it takes to repeat a result.
      properties:
        versions: {$ref: '#/components/schemas/Versions', description: The software.}
        input_sha256: {description: 'The SHA-256 of the request as compact JSON, with keys sorted and
            defaults left out.', type: string}
        options: {$ref: '#/components/schemas/AssaySizeOptions', description: Every option as it was used.}
      required: [versions, input_sha256, options]
      title: Provenance
      type: object
    Provenance_BioassayOptions_:
      description: What it takes to repeat a result.
      properties:
        versions: {$ref: '#/components/schemas/Versions', description: The software.}
        input_sha256: {description: 'The SHA-256 of the request as compact JSON, with keys sorted and
            defaults left out.', type: string}
        options: {$ref: '#/components/schemas/BioassayOptions', description: Every option as it was used.}
      required: [versions, input_sha256, options]
      title: Provenance
      type: object
    Provenance_CarcinogenicityOptions_:
      description: What it takes to repeat a result.
      properties:
        versions: {$ref: '#/components/schemas/Versions', description: The software.}
        input_sha256: {description: 'The SHA-256 of the request as compact JSON, with keys sorted and
            defaults left out.', type: string}
        options: {$ref: '#/components/schemas/CarcinogenicityOptions-Output', description: Every option
            as it was used.}
      required: [versions, input_sha256, options]
      title: Provenance
      type: object
    Provenance_CombinationOptions_:
      description: What it takes to repeat a result.
      properties:
        versions: {$ref: '#/components/schemas/Versions', description: The software.}
        input_sha256: {description: 'The SHA-256 of the request as compact JSON, with keys sorted and
            defaults left out.', type: string}
        options: {$ref: '#/components/schemas/CombinationOptions', description: Every option as it was
            used.}
      required: [versions, input_sha256, options]
      title: Provenance
      type: object
    Provenance_ComparisonOptions_:
      description: What it takes to repeat a result.
      properties:
        versions: {$ref: '#/components/schemas/Versions', description: The software.}
        input_sha256: {description: 'The SHA-256 of the request as compact JSON, with keys sorted and
            defaults left out.', type: string}
        options: {$ref: '#/components/schemas/ComparisonOptions', description: Every option as it was
            used.}
      required: [versions, input_sha256, options]
      title: Provenance
      type: object
    Provenance_HeterogeneityOptions_:
      description: What it takes to repeat a result.
      properties:
        versions: {$ref: '#/components/schemas/Versions', description: The software.}
        input_sha256: {description: 'The SHA-256 of the request as compact JSON, with keys sorted and
            defaults left out.', type: string}
        options: {$ref: '#/components/schemas/HeterogeneityOptions', description: Every option as it was
            used.}
      required: [versions, input_sha256, options]
      title: Provenance
      type: object
    Provenance_ReportedOptions_:
      description: What it takes to repeat a result.
      properties:
        versions: {$ref: '#/components/schemas/Versions', description: The software.}
        input_sha256: {description: 'The SHA-256 of the request as compact JSON, with keys sorted and
            defaults left out.', type: string}
        options: {$ref: '#/components/schemas/ReportedOptions', description: Every option as it was used.}
      required: [versions, input_sha256, options]
      title: Provenance
      type: object
    Provenance_SeriesOptions_:
      description: What it takes to repeat a result.
      properties:
        versions: {$ref: '#/components/schemas/Versions', description: The software.}
        input_sha256: {description: 'The SHA-256 of the request as compact JSON, with keys sorted and
            defaults left out.', type: string}
        options: {$ref: '#/components/schemas/SeriesOptions', description: Every option as it was used.}
      required: [versions, input_sha256, options]
      title: Provenance
      type: object
    Provenance_TrendOptions_:
      description: What it takes to repeat a result.
      properties:
        versions: {$ref: '#/components/schemas/Versions', description: The software.}
        input_sha256: {description: 'The SHA-256 of the request as compact JSON, with keys sorted and
            defaults left out.', type: string}
        options: {$ref: '#/components/schemas/TrendOptions', description: Every option as it was used.}
      required: [versions, input_sha256, options]
      title: Provenance
      type: object
    Recovery:
      description: An estimate against the known potency of the preparation.
      properties:
        percent:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The estimate as a percentage of the known potency.
        statistic:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The error of the log potency over its standard error.
        p:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: Two-sided, from t on the estimate's degrees of freedom.
        significant:
          anyOf:
          - {type: boolean}
          - {type: 'null'}
          description: Whether the estimate misses the known potency.
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          default: null
          description: Why there is no test.
      required: [percent, statistic, p, significant, reason]
      title: Recovery
      type: object
    ReportedOptions:
      additionalProperties: false
      description: The options for combining reported potencies.
      properties:
        confidence: {default: 0.95, description: The level of the two-sided limits., maximum: 0.999999,
          minimum: 0.5, type: number}
        alpha: {default: 0.05, description: The level of the tests that the assays agree., maximum: 0.5,
          minimum: 1.0e-06, type: number}
        input_confidence: {default: 0.95, description: The level of the `lower` and `upper` limits in
            the request., maximum: 0.999999, minimum: 0.5, type: number}
        small_sample_correction: {default: true, description: 'Allow for standard errors that are themselves
            estimates, as Bliss does. Without it the test

            is the plain chi-square, and the weighted mean has the variance 1 / sum of weights on the
            sum of

            the df, as is usual in the pharmacopoeias.', type: boolean}
        between_assay_estimator:
          default: auto
          description: 'The estimate of the variance between assays. `auto` is Cochran''s, unless the
            assays still

            disagree after it is added and DerSimonian and Laird''s is larger.'
          enum: [auto, cochran, dersimonian_laird]
          type: string
      title: ReportedOptions
      type: object
    ReportedPotency:
      additionalProperties: false
      description: A potency or its logarithm, with its precision in at most one form.
      properties:
        id:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: integer}
          - {type: 'null'}
          default: null
          description: Its name or date; by default its position in the list, from 1.
        estimate:
          anyOf:
          - {maximum: 1000000000000000.0, minimum: 1.0e-15, type: number}
          - {type: 'null'}
          default: null
          description: The potency. Every assay of a preparation must use the same unit.
        log_estimate:
          anyOf:
          - {maximum: 15, minimum: -15, type: number}
          - {type: 'null'}
          default: null
          description: Its log10, in place of `estimate`.
        lower:
          anyOf:
          - {maximum: 1000000000000000.0, minimum: 1.0e-15, type: number}
          - {type: 'null'}
          default: null
          description: The lower confidence limit of the potency, at the level `input_confidence`.
        upper:
          anyOf:
          - {maximum: 1000000000000000.0, minimum: 1.0e-15, type: number}
          - {type: 'null'}
          default: null
          description: The upper confidence limit.
        standard_error:
          anyOf:
          - {maximum: 1000000000000000.0, minimum: 1.0e-15, type: number}
          - {type: 'null'}
          default: null
          description: The standard error of the potency, as from a slope-ratio assay.
        log_standard_error:
          anyOf:
          - {maximum: 100, minimum: 1.0e-09, type: number}
          - {type: 'null'}
          default: null
          description: The standard error of the log10 potency.
        log_variance:
          anyOf:
          - {maximum: 10000.0, minimum: 1.0e-18, type: number}
          - {type: 'null'}
          default: null
          description: The square of that standard error.
        df:
          anyOf:
          - {maximum: 1000000, minimum: 1, type: number}
          - {type: 'null'}
          default: null
          description: The degrees of freedom of the assay's error variance. Leave it out for a quantal
            assay.
      title: ReportedPotency
      type: object
    Reproducibility:
      description: Standard deviations of one assay's log10 potency, by one-way analysis of variance.
      properties:
        repeatability:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: Within a laboratory.
        between_laboratories:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: What laboratories add; a negative estimate of the variance is taken as 0.
        reproducibility:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: Both together.
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          default: null
          description: Why one is null.
      required: [repeatability, between_laboratories, reproducibility, reason]
      title: Reproducibility
      type: object
    ResponseGroup:
      additionalProperties: false
      description: 'One dose: either `values`, or `n` and `responders`.'
      properties:
        dose: {description: The dose or concentration. The lowest is the control., maximum: 1000000000000000.0,
          minimum: 0, type: number}
        values:
          anyOf:
          - items: {maximum: 1000000000000000.0, minimum: -1000000000000000.0, type: number}
            maxItems: 2000
            type: array
          - {type: 'null'}
          default: null
          description: One value for each replicate, such as a tank or a pen.
        n:
          anyOf:
          - items: {maximum: 1000000, minimum: 0, type: integer}
            maxItems: 2000
            type: array
          - {maximum: 1000000, minimum: 0, type: integer}
          - {type: 'null'}
          default: null
          description: The subjects in each replicate, or in the whole group. A replicate of none is left
            out.
        responders:
          anyOf:
          - items: {maximum: 1000000, minimum: 0, type: integer}
            maxItems: 2000
            type: array
          - {maximum: 1000000, minimum: 0, type: integer}
          - {type: 'null'}
          default: null
          description: How many of them responded.
        weights:
          anyOf:
          - items: {maximum: 1000000000000000.0, minimum: 1.0e-30, type: number}
            maxItems: 2000
            type: array
          - {type: 'null'}
          default: null
          description: A weight for each replicate, for a weighted test of means.
      required: [dose]
      title: ResponseGroup
      type: object
    SemiWeightedMean:
      description: The weighted mean after a variance between assays is added to each assay's own.
      properties:
        potency: {$ref: '#/components/schemas/SeriesPotency', description: The combined potency.}
        weights:
          description: The weight of each assay.
          items: {type: number}
          type: array
        total_weight: {description: The sum of the weights., type: number}
        between_assay_variance: {description: 'The variance added, on the log scale; a negative estimate
            is taken as 0.', type: number}
        estimator:
          description: How it was estimated.
          enum: [cochran, dersimonian_laird]
          type: string
      required: [potency, weights, total_weight, between_assay_variance, estimator]
      title: SemiWeightedMean
      type: object
    SeriesOptions:
      additionalProperties: false
      description: The options of every route for a series of assays.
      properties:
        confidence: {default: 0.95, description: The level of the two-sided limits., maximum: 0.999999,
          minimum: 0.5, type: number}
        alpha: {default: 0.05, description: The level of the tests that the assays agree., maximum: 0.5,
          minimum: 1.0e-06, type: number}
      title: SeriesOptions
      type: object
    SeriesPotency:
      description: The potency from one assay, or from several together.
      properties:
        estimate:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The potency, in the unit of the request.
        lower:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: Its lower confidence limit.
        upper:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: Its upper confidence limit.
        lower_percent:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The lower limit as a percentage of the estimate.
        upper_percent:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The upper limit as a percentage of the estimate.
        standard_error:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The standard error of the potency; a fair guide only below about a tenth of it.
        log_estimate: {description: 'The log10 of the potency, M.', type: number}
        log_standard_error:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The standard error of M.
        df:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The degrees of freedom of the t in the limits; null if the normal deviate is used.
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          default: null
          description: Why there is no estimate, or no limits.
      required: [estimate, lower, upper, lower_percent, upper_percent, standard_error, log_estimate, log_standard_error,
        df, reason]
      title: SeriesPotency
      type: object
    Similarity:
      description: One feature of a test preparation's own curve, against the standard's.
      properties:
        preparation: {description: The test preparation., type: string}
        measure:
          description: 'The feature: test over standard for a ratio, test less standard for a difference.'
          enum: [slope_ratio, slope_difference, intercept_difference, lower_asymptote_difference, upper_asymptote_difference,
            upper_asymptote_ratio, range_ratio]
          type: string
        estimate:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The estimate.
        lower:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: Its lower limit at `equivalence_confidence`; Fieller's for a ratio.
        upper:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: Its upper limit.
        lower_margin:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The caller's lower margin.
        upper_margin:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The caller's upper margin.
        outcome:
          anyOf:
          - enum: [passed, failed, not_testable]
            type: string
          - {type: 'null'}
          description: Whether the limits lie within the margins; null without margins.
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          default: null
          description: Why there are no limits.
      required: [preparation, measure, estimate, lower, upper, lower_margin, upper_margin, outcome, reason]
      title: Similarity
      type: object
    SurvivalStep:
      description: A time at which animals of a group died.
      properties:
        time: {description: The time., type: number}
        at_risk: {description: The animals alive just before it., type: integer}
        deaths: {description: 'The animals that died then, planned kills and accidents apart.', type: integer}
        survival: {description: The Kaplan-Meier estimate just after it., type: number}
      required: [time, at_risk, deaths, survival]
      title: SurvivalStep
      type: object
    Tails:
      description: The p-values of a directional test.
      properties:
        increasing: {description: One-sided p for a response that rises with dose., type: number}
        decreasing: {description: One-sided p for a response that falls with dose., type: number}
        two_sided: {description: 'Twice the smaller one-sided p, at most 1.', type: number}
      required: [increasing, decreasing, two_sided]
      title: Tails
      type: object
    Test:
      description: Heterogeneity, trend and pairwise tests of one response.
      properties:
        observed:
          description: 'By group: the animals with the lesion or, for grades, the sum of 2 * mid-rank
            / N.'
          items: {type: number}
          type: array
        expected:
          description: 'By group: what `observed` would be on average if dose had no effect.'
          items: {type: number}
          type: array
        heterogeneity: {$ref: '#/components/schemas/ChiSquare', description: Whether the groups differ
            in any way.}
        trend: {$ref: '#/components/schemas/Trend', description: Whether the response changes with dose.}
        pairwise:
          description: Each other group against the control.
          items: {$ref: '#/components/schemas/Pairwise'}
          type: array
        working:
          anyOf:
          - {$ref: '#/components/schemas/Working'}
          - {type: 'null'}
          description: The working, given with `detail`.
      required: [observed, expected, heterogeneity, trend, pairwise, working]
      title: Test
      type: object
    Trend:
      description: The test for a response that changes with dose. It is never corrected for continuity.
      properties:
        z:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The standardized statistic, positive when the response rises with dose.
        p:
          anyOf:
          - {$ref: '#/components/schemas/Tails'}
          - {type: 'null'}
          description: The asymptotic p-values.
        exact:
          anyOf:
          - {$ref: '#/components/schemas/Exact'}
          - {type: 'null'}
          description: The p-values given all margins.
        reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: Why `z` and `p` are null.
        exact_reason:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: Why `exact` is null.
      required: [z, p, exact, reason, exact_reason]
      title: Trend
      type: object
    TrendOptions:
      additionalProperties: false
      description: The options of a trend test.
      properties:
        work_budget: {default: 4000000000, description: 'The operations that all exact tests of the request
            may take together; 1e9 is about a second.

            The server caps it.', maximum: 1000000000000000, minimum: 0, type: integer}
        seed: {default: 1, description: The seed of any Monte Carlo test., maximum: 9007199254740992,
          minimum: 0, type: integer}
        continuity_correction:
          default: none
          description: 'For asymptotic pairwise tests: `yates` takes 0.5 from |O - E| down to 0, and

            `yates_unfloored` lets it pass 0, as Fry, Lee and Hamling''s tables do.'
          enum: [none, yates, yates_unfloored]
          type: string
        exact:
          default: all
          description: 'Which tests get exact p-values: all, all but those on grades, or none.'
          enum: [all, binary, none]
          type: string
        detail: {default: false, description: 'Add the working: subtables, covariances, and fatal and
            incidental parts.', type: boolean}
        control:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: 'null'}
          default: null
          description: The id of the control group. By default it is the first with the lowest dose.
      title: TrendOptions
      type: object
    TrendRequest:
      additionalProperties: false
      description: Counts by stratum, group and grade.
      properties:
        work_budget: {default: 4000000000, description: 'The operations that all exact tests of the request
            may take together; 1e9 is about a second.

            The server caps it.', maximum: 1000000000000000, minimum: 0, type: integer}
        seed: {default: 1, description: The seed of any Monte Carlo test., maximum: 9007199254740992,
          minimum: 0, type: integer}
        continuity_correction:
          default: none
          description: 'For asymptotic pairwise tests: `yates` takes 0.5 from |O - E| down to 0, and

            `yates_unfloored` lets it pass 0, as Fry, Lee and Hamling''s tables do.'
          enum: [none, yates, yates_unfloored]
          type: string
        exact:
          default: all
          description: 'Which tests get exact p-values: all, all but those on grades, or none.'
          enum: [all, binary, none]
          type: string
        detail: {default: false, description: 'Add the working: subtables, covariances, and fatal and
            incidental parts.', type: boolean}
        control:
          anyOf:
          - {maxLength: 200, minLength: 1, type: string}
          - {type: integer}
          - {type: 'null'}
          default: null
          description: The id of the control group. By default it is the first with the lowest dose.
        doses:
          description: The dose or score of each group.
          items: {maximum: 1000000000000000.0, minimum: -1000000000000000.0, type: number}
          maxItems: 20
          minItems: 2
          type: array
        groups:
          anyOf:
          - items:
              anyOf:
              - {maxLength: 200, minLength: 1, type: string}
              - {type: integer}
            maxItems: 20
            type: array
          - {type: 'null'}
          default: null
          description: An id for each group; by default 1, 2, 3 and so on.
        strata:
          description: Each stratum is one row per group of counts by rising grade, starting with the
            unaffected.
          items:
            items:
              items: {maximum: 1000000, minimum: 0, type: integer}
              maxItems: 21
              minItems: 2
              type: array
            maxItems: 20
            type: array
          maxItems: 2000
          minItems: 1
          type: array
      required: [doses, strata]
      title: TrendRequest
      type: object
    TrendResponse:
      description: Heterogeneity, trend and pairwise tests of a stratified table.
      properties:
        observed:
          description: 'By group: the animals with the lesion or, for grades, the sum of 2 * mid-rank
            / N.'
          items: {type: number}
          type: array
        expected:
          description: 'By group: what `observed` would be on average if dose had no effect.'
          items: {type: number}
          type: array
        heterogeneity: {$ref: '#/components/schemas/ChiSquare', description: Whether the groups differ
            in any way.}
        trend: {$ref: '#/components/schemas/Trend', description: Whether the response changes with dose.}
        pairwise:
          description: Each other group against the control.
          items: {$ref: '#/components/schemas/Pairwise'}
          type: array
        working:
          anyOf:
          - {$ref: '#/components/schemas/Working'}
          - {type: 'null'}
          description: The working, given with `detail`.
        warnings:
          description: What was assumed or left out, and what calls for care.
          items: {$ref: '#/components/schemas/Notice'}
          type: array
        provenance: {$ref: '#/components/schemas/Provenance_TrendOptions_', description: What it takes
            to repeat this result.}
      required: [observed, expected, heterogeneity, trend, pairwise, working, warnings, provenance]
      title: TrendResponse
      type: object
    TwoStagePotency:
      description: 'Bliss''s adjustment: parallel lines through responses corrected by `coefficient`.'
      properties:
        preparation: {description: The test preparation., type: string}
        slope: {description: The common slope of the corrected responses., type: number}
        simple:
          anyOf:
          - {$ref: '#/components/schemas/LogRatio'}
          - {type: 'null'}
          description: With limits that take the coefficients as known.
        reduced:
          anyOf:
          - {$ref: '#/components/schemas/LogRatio'}
          - {type: 'null'}
          description: With limits from the reduced sums of squares.
        exact:
          anyOf:
          - {$ref: '#/components/schemas/LogRatio'}
          - {type: 'null'}
          description: With Fieller's limits, which include the error of the coefficients.
        preparations_sum_of_squares: {description: The reduced sum of squares of its difference from the
            standard., type: number}
        regression_sum_of_squares: {description: The reduced sum of squares of the slope., type: number}
      required: [preparation, slope, simple, reduced, exact, preparations_sum_of_squares, regression_sum_of_squares]
      title: TwoStagePotency
      type: object
    UnweightedMean:
      description: The plain mean of the log potencies.
      properties:
        potency: {$ref: '#/components/schemas/SeriesPotency', description: The combined potency.}
        log_variance: {description: The variance of the log potencies., type: number}
        scatter_log_standard_error: {description: The standard error from that variance., type: number}
        crude_log_standard_error:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The mean of the assays' standard errors over the root of their number, if all have
            one.
      required: [potency, log_variance, scatter_log_standard_error, crude_log_standard_error]
      title: UnweightedMean
      type: object
    ValidityTest:
      description: One condition of a valid assay.
      properties:
        test:
          anyOf:
          - enum: [regression, non_parallelism, non_parallelism_between_blocks, intersection, blanks,
              non_linearity, curvature, opposed_curvature]
            type: string
          - enum: [slope_ratio, slope_difference, intercept_difference, lower_asymptote_difference, upper_asymptote_difference,
              upper_asymptote_ratio, range_ratio]
            type: string
          description: A row of the analysis of variance, or a measure of similarity that has margins.
        preparation:
          anyOf:
          - {type: string}
          - {type: 'null'}
          description: The test preparation, if the condition bears on one alone.
        outcome:
          description: The regression passes if it is significant, and other rows if they are not.
          enum: [passed, failed, not_testable]
          type: string
        p:
          anyOf:
          - {type: number}
          - {type: 'null'}
          description: The p-value of a significance test.
        decisive: {description: Whether it counts in the verdict. Margins replace the significance test
            of similarity., type: boolean}
        message: {description: The finding in words., type: string}
      required: [test, preparation, outcome, p, decisive, message]
      title: ValidityTest
      type: object
    VarianceChange:
      description: The pooled error variance of the later assays against that of the baseline.
      properties:
        error_variance: {description: The pooled variance of the later assays., type: number}
        df: {description: Its degrees of freedom., type: integer}
        statistic: {description: Its ratio to the baseline's., type: number}
        p: {description: 'Two-sided, from the F distribution.', type: number}
        significant: {description: Whether the variance has changed., type: boolean}
      required: [error_variance, df, statistic, p, significant]
      title: VarianceChange
      type: object
    Versions:
      description: The software that computed a result.
      properties:
        dosetrend: {description: The version of this product., type: string}
        python: {description: The version of Python., type: string}
        numpy: {description: The version of NumPy., type: string}
        scipy: {description: The version of SciPy., type: string}
        numba: {description: The version of Numba., type: string}
      required: [dosetrend, python, numpy, scipy, numba]
      title: Versions
      type: object
    WeightedMean:
      description: The mean of the log potencies, weighted by their inverse variances.
      properties:
        potency: {$ref: '#/components/schemas/SeriesPotency', description: The combined potency.}
        weights:
          description: The weight of each assay.
          items: {type: number}
          type: array
        total_weight: {description: The sum of the weights., type: number}
        uncorrected_log_standard_error: {description: One over the root of the total weight., type: number}
        scatter_log_standard_error: {description: 'That error times the root of Q / df: a rough allowance
            for assays that disagree.', type: number}
      required: [potency, weights, total_weight, uncorrected_log_standard_error, scatter_log_standard_error]
      title: WeightedMean
      type: object
    Working:
      description: The figures from which a test was computed.
      properties:
        excess:
          description: 'By group: observed less expected.'
          items: {type: number}
          type: array
        covariance:
          description: The covariance of `excess`, group by group.
          items:
            items: {type: number}
            type: array
          type: array
        trend_statistic: {description: The sum of dose (or score) times observed less expected., type: number}
        trend_variance: {description: The variance of `trend_statistic`., type: number}
        subtables:
          anyOf:
          - items:
              items:
                items: {type: integer}
                type: array
              type: array
            type: array
          - {type: 'null'}
          description: Each subtable, as one row per group of counts by rising grade. Null for poly-k.
      required: [excess, covariance, trend_statistic, trend_variance, subtables]
      title: Working
      type: object
  securitySchemes:
    api_key: {type: apiKey, in: header, name: X-API-Key, description: Needed only where the service was
        started with API keys.}
